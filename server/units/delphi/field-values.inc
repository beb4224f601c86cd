{ The value of a field or a parameter, as each type. }
property IsNull: Boolean readonly;
property AsBoolean: Boolean;
property AsBytes: TArray<Byte>;
property AsCurrency: Currency;
property AsDateTime: TDateTime;
property AsFloat: Double;
property AsInteger: Integer;
property AsLargeInt: Int64;
property AsString: string;
property AsWideString: string;
property AsVariant: Variant;
property Value: Variant;
