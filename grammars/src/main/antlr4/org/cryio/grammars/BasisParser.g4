/** A file of basis sets. */
parser grammar BasisParser;

options { tokenVocab = CrystalLexer; superClass = RecordParser; }

import BasisRules, RecordRules;

/** Unlike a deck, a file may leave `99 0` out, or have it and END after every set. */
basisFile
    : ({!lines.isExhausted()}? fileEntry)*
    ;

fileEntry
    : {basis.setIsNextInFile()}? basisSet
    | {basis.betweenSets();} restOfLine
    ;
