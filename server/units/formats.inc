{ The fields of TFormatSettings, which are also variables of SysUtils. }
CurrencyFormat, NegCurrFormat: Byte;
ThousandSeparator, DecimalSeparator: Char;
CurrencyDecimals: Byte;
DateSeparator, TimeSeparator, ListSeparator: Char;
CurrencyString, ShortDateFormat, LongDateFormat, TimeAMString, TimePMString, ShortTimeFormat, LongTimeFormat: string;
ShortMonthNames, LongMonthNames: TMonthNameArray;
ShortDayNames, LongDayNames: TWeekNameArray;
TwoDigitYearCenturyWindow: Word;
