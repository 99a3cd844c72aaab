/**
 * A record is one Fortran list-directed read. It starts on a new line, takes further lines until it
 * has all its values, and drops the rest of its last line.
 *
 * In every grammar here, a choice that one token cannot settle has a predicate at the head of each
 * alternative but the last: see GuardedPrediction.
 */
parser grammar RecordRules;

integer[String name] returns [int value]
    : {records.expect($name);} (COMMENT | EOL)* digits=(INTEGER | REAL) {$value = records.integer($digits);}
    ;

real[String name]
    : {records.expect($name);} (COMMENT | EOL)* digits=(INTEGER | REAL) {records.real($digits);}
    ;

word[String name]
    : {records.expect($name);} (COMMENT | EOL)* WORD {records.word($WORD);}
    ;

/** An integer that says how many of the noun follow. */
count[String name, String noun] returns [Count items]
    : integer[$name] {$items = records.count($noun);}
    ;

endOfRecord
    : {records.endRecord();} restOfLine
    ;

restOfLine
    : ~EOL* EOL
    ;
