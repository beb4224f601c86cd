/** What follows an operator's right operand, which is in D0 while the left one is on the stack. */
const OPERATIONS: Readonly<Record<string, readonly string[]>> = {
  '+': ['ADD (SP)+,D0'],
  '-': ['SUB (SP)+,D0', 'NEG D0'],
  '*': ['MULS (SP)+,D0'],
  '/': ['MOVE (SP)+,D1', 'EXS.L D0', 'DIVS D1,D0'],
};

/** The 68000 listing, line for line as the book prints it. */
export class Code {
  readonly lines: string[] = [];
  private labels = 0;

  emit(instruction: string): void {
    this.lines.push(`\t${instruction}`);
  }

  operate(operator: string): void {
    for (const instruction of OPERATIONS[operator]) this.emit(instruction);
  }

  newLabel(): string {
    return `L${this.labels++}`;
  }

  place(label: string): void {
    this.lines.push(`${label}:`);
  }
}
