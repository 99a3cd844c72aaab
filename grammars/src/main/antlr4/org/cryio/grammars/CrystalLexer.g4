/**
 * The words of decks and basis files. CRYSTAL has no reserved words: what a keyword means depends
 * on the open block, so every one is a WORD. Numbers follow Fortran's list-directed input.
 */
lexer grammar CrystalLexer;

INTEGER : SIGN? DIGIT+ ;

REAL : SIGN? (DIGIT+ '.' DIGIT* | '.' DIGIT+) EXPONENT? | SIGN? DIGIT+ EXPONENT ;

/** `3*0.` is three zeros. Lines expands it, so the parsers never see it. */
REPEAT : DIGIT+ '*' (INTEGER | REAL) ;

/** Fortran leaves the value between two commas unset, and every value after a slash. */
UNSET : ',' [ \t]* ',' | '/' ;

/** Marks a shell for OPTBASIS. */
STAR : '*' ;

/** CRYSTAL has no comments, but it drops the tail of a complete record, and people use that. */
COMMENT : [!#] ~[\r\n]* ;

EOL : '\r'? '\n' ;

SEPARATOR : ([ \t\f]+ | ',') -> skip ;

WORD : ~[ \t\f\r\n,/*!#]+ ;

fragment EXPONENT : [EeDdQq] SIGN? DIGIT+ | SIGN DIGIT+ ;
fragment SIGN : [+-] ;
fragment DIGIT : [0-9] ;
