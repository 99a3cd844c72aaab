/*
 * The syntax of Crystallographic Information Files (CIF 1.1), relaxed where real files need it.
 * The text must start with a line end, and its line ends must be LF.
 */
grammar Cif;

// The reader gives this type to the tags that follow loop_, so that the parser need not look ahead.
tokens { COLUMN }

// Some programs write no data_ line at all.
file
    : entry* block* EOF
    ;

block
    : DATA entry*
    ;

entry
    : pair
    | loop
    | FRAME_MARK
    ;

// One value is due. Unquoted symbols such as P 21/c bring several, and stray text follows anything.
pair
    : TAG values+=(BARE | QUOTED | TEXT_FIELD)*
    ;

loop
    : LOOP tags+=COLUMN+ values+=(BARE | QUOTED | TEXT_FIELD)*
    ;

DATA       options { caseInsensitive = true; } : 'data_' NON_BLANK* ;
LOOP       options { caseInsensitive = true; } : 'loop_' ;
FRAME_MARK options { caseInsensitive = true; } : 'save_' NON_BLANK* | 'global_' | 'stop_' ;
TAG        : '_' NON_BLANK* ;

TEXT_FIELD      : TEXT_LINES '\n;' ;
OPEN_TEXT_FIELD : TEXT_LINES ;

// A quote closes a string only before a blank. One that is never closed ends with its line.
QUOTED
    : '\'' (~['\n] | '\''+ ~[' \t\n])* '\''*
    | '"' (~["\n] | '"'+ ~[" \t\n])* '"'*
    ;

COMMENT : '#' ~'\n'* -> skip ;
BARE    : ~[ \t\n'"#_] NON_BLANK* ;
BLANKS  : ([ \t]+ | '\n') -> skip ;

fragment TEXT_LINES : '\n;' ~'\n'* ('\n' (~[;\n] ~'\n'*)?)* ;
fragment NON_BLANK  : ~[ \t\n] ;
