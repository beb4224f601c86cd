{ The fields of TFormatSettings, which are also variables of SysUtils. }
DecimalSeparator, ThousandSeparator, DateSeparator, TimeSeparator, ListSeparator: Char;
CurrencyFormat, NegCurrFormat, CurrencyDecimals: Byte;
CurrencyString, ShortDateFormat, LongDateFormat, ShortTimeFormat, LongTimeFormat, TimeAMString, TimePMString: string;
ShortMonthNames, LongMonthNames: TMonthNameArray;
ShortDayNames, LongDayNames: TWeekNameArray;
TwoDigitYearCenturyWindow: Word;
