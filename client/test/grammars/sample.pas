// SYNTAX TEST "source.pascal"
   UNIT Shapes.Core;
// ^^^^ keyword.other.pascal
//      ^^^^^^^^^^^ entity.name.namespace.pascal
   {$mode objfpc} (*$H+*)
// ^^^^^^ keyword.control.directive.pascal
//        ^^^^^^ meta.preprocessor.pascal - comment.block.pascal
//                ^^^^ keyword.control.directive.pascal
   uses Crt, { why } Grid in 'grid.pas';
//      ^^^ entity.name.namespace.pascal
//             ^^^ comment.block.pascal
//                        ^^ keyword.control.import.pascal
//                           ^^^^^^^^^^ string.quoted.single.pascal
   { a { b } c } if (* a (* b *) c *) then
//           ^ comment.block.pascal
//               ^^ keyword.control.pascal
//                               ^ comment.block.pascal
//                                    ^^^^ keyword.control.pascal
   { a { b } while { c } do // begin
//           ^^^^^ keyword.control.pascal
//                       ^^ keyword.control.pascal
//                             ^^^^^ comment.line.double-slash.pascal
   S := 'it''s { no'#13#$0A'x'^M;
//         ^^ constant.character.escape.pascal
//             ^^^^ string.quoted.single.pascal
//                  ^^^^^^^ constant.character.pascal
//                            ^^ constant.character.pascal
   S := ''''; S := ''; S := 'open
//          ^ - string.quoted.single.pascal
//                 ^^ string.quoted.single.pascal
//                   ^ - string.quoted.single.pascal
//                           ^^^^ string.quoted.single.pascal
   until
// ^^^^^ keyword.control.pascal - string.quoted.single.pascal
   S := '''
     don't begin
//   ^^^^^^^^^^^ string.quoted.triple.pascal
     '''; end
//        ^^^ keyword.control.pascal
   X := $FF + %101 + &17 + 1_000 + 1.5e-3 + A1;
//      ^^^ constant.numeric.pascal
//            ^^^^ constant.numeric.pascal
//                   ^^^ constant.numeric.pascal
//                         ^^^^^ constant.numeric.pascal
//                                 ^^^^^^ constant.numeric.pascal
//                                          ^^ - constant.numeric.pascal
   TRow = packed array[1..9] of Integer;
// ^^^^ entity.name.type.pascal
//        ^^^^^^ storage.modifier.pascal
//                     ^ constant.numeric.pascal
//                      ^^ keyword.operator.pascal
//                        ^ constant.numeric.pascal
//                              ^^^^^^^ support.type.pascal
   generic TBox<T> = class sealed
// ^^^^^^^ storage.modifier.pascal
//         ^^^^ entity.name.type.pascal
//                         ^^^^^^ storage.modifier.pascal
   strict private Name, Index, Default, Public: Word;
// ^^^^^^ storage.modifier.pascal
//        ^^^^^^^ storage.modifier.pascal
//                ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ - storage.modifier.pascal
   property Items[A: Byte; B: Byte]: T read Get write Put; default;
//          ^^^^^ variable.other.property.pascal
//                                     ^^^^ storage.modifier.pascal
//                                              ^^^^^ storage.modifier.pascal
//                                                         ^^^^^^^ storage.modifier.pascal
   function TBox<T>.Take(out X: T): Boolean; virtual;
//          ^^^^ entity.name.type.pascal
//                  ^^^^ entity.name.function.pascal
//                       ^^^ storage.modifier.pascal
//                                           ^^^^^^^ storage.modifier.pascal
   TEvent = procedure of object;
//                    ^^ keyword.control.pascal
   procedure Beep; external 'c' name 'beep';
//                 ^^^^^^^^ storage.modifier.pascal
//                              ^^^^ storage.modifier.pascal
   operator + (A, B: T): T;
// ^^^^^^^^ storage.type.pascal
   Write(&begin, Node.End, Итог); Result := nil;
// ^^^^^ entity.name.function.call.pascal - storage.modifier.pascal
//       ^^^^^^ - keyword.control.pascal
//                    ^^^ - keyword.control.pascal
//                                ^^^^^^ variable.language.pascal
//                                          ^^^ constant.language.pascal
   on E: Exception do Exit;
// ^^ keyword.control.pascal
//                    ^^^^ keyword.control.pascal
   asm and ax, 1; jmp @end end; for
//     ^^^ meta.embedded.block.asm.pascal - keyword.operator.expression.pascal
//                    ^^^^ - keyword.control.pascal
//                         ^^^ keyword.control.pascal
//                              ^^^ keyword.control.pascal
   foreach var x in new List<integer> do Print($'{x + 1} it''s');
// ^^^^^^^ keyword.control.pascal
//                  ^^^ keyword.operator.expression.pascal
//                                               ^^^^^^^ meta.template.expression.pascal
//                                                      ^^^ string.interpolated.pascal
   loop n do yield x -> 10bi;
// ^^^^ keyword.control.pascal
//           ^^^^^ keyword.control.pascal
//                   ^^ keyword.operator.pascal
//                      ^^^^ constant.numeric.pascal
   var s: sequence of real;
//        ^^^^^^^^ storage.type.pascal
   for loop := 1 to step do yield := new;
//     ^^^^ - keyword.control.pascal
//                  ^^^^ - keyword.control.pascal
//                          ^^^^^ - keyword.control.pascal
//                                   ^^^ - keyword.operator.expression.pascal
