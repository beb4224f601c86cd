{ Base64, URL and HTML encodings. }
unit System.NetEncoding;

interface

uses System.SysUtils, System.Classes;

type
  TNetEncoding = class
    function Decode(const Input: string): string; overload;
    function Encode(const Input: string): string; overload;
    function Decode(const Input: array of Byte): TBytes; overload;
    function Encode(const Input: array of Byte): TBytes; overload;
    function Decode(const Input, Output: TStream): Integer; overload;
    function Encode(const Input, Output: TStream): Integer; overload;
    function DecodeStringToBytes(const Input: string): TBytes;
    function EncodeBytesToString(const Input: array of Byte): string; overload;
    function EncodeBytesToString(const Input: Pointer; Size: Integer): string; overload;
    class property Base64: TNetEncoding readonly;
    class property Base64String: TNetEncoding readonly;
    class property Base64URL: TNetEncoding readonly;
    class property HTML: TNetEncoding readonly;
    class property URL: TNetEncoding readonly;
  end;

  TBase64Encoding = class(TNetEncoding)
    constructor Create; overload; virtual;
    constructor Create(CharsPerLine: Integer); overload; virtual;
    constructor Create(CharsPerLine: Integer; LineSeparator: string); overload; virtual;
  end;

implementation

end.
