/**
 * The decks of `crystal` (.d12) and `properties` (.d3). The frame of a deck and its geometry
 * records are spelt out here. All other keywords share one rule, which the keyword catalogue steers.
 */
parser grammar DeckParser;

options { tokenVocab = CrystalLexer; superClass = RecordParser; }

import BasisRules, RecordRules;

@members {
  private DeckActions deck;

  /** Makes a parser that starts at the first line. */
  public static DeckParser over(Lines lines, RecordActions records, BasisActions basis, DeckActions deck) {
    DeckParser parser = new DeckParser(lines);
    parser.attach(lines, records, basis);
    parser.deck = deck;
    return parser;
  }
}

/** After TESTGEOM, TESTBS or STOP the later blocks may be missing. Nothing after the last is read. */
crystalDeck
    : title {deck.findStructure();} structure block["geometry"]
      ( {deck.basisNameIsNext()}? namedBasis
      | {deck.reaches("basis")}? {deck.beforeBasis();} explicitBasis block["basis"]
      )?
      ({deck.reaches("scf")}? block["scf"])?
      ({deck.secondInputIsNext()}? choice["afterscf"])?
    ;
    catch [Misread mistake] {deck.giveUp();}

propertiesDeck
    : block["properties"]
    ;

title
    : restOfLine
    ;

// Geometry records: section 2.1 of the CRYSTAL23 manual.

structure
    : {deck.beginStructure();} WORD restOfLine
      ( {deck.keywordIs("CRYSTAL")}? crystal
      | {deck.keywordIs("SLAB") || deck.keywordIs("POLYMER")}? group cell atoms
      | {deck.keywordIs("HELIX")}? screwAxis cell atoms
      | {deck.keywordIs("MOLECULE")}? group atoms
      )?
    ;
    catch [Misread mistake] {deck.recover();}
    finally {deck.endKeyword();}

crystal
    : iflag=integer["IFLAG"] integer["IFHR"] ifso=integer["IFSO"] endOfRow
      ({$iflag.value == 1}? textLine["SYMBOL"] | group)
      ({$ifso.value > 1}? originShift)?
      cell atoms
    ;

group
    : integer["IGR"] endOfRow
    ;

originShift
    : integer["IX"] integer["IY"] integer["IZ"] endOfRow
    ;

screwAxis
    : integer["N1"] integer["N2"] endOfRow
    ;

/** Only the parameters that the group leaves free. */
cell locals [int left]
    : {$left = deck.freeCellParameters();} ({$left > 0}? real["CELL"] {$left--;})+ endOfRow
    ;

atoms
    : natr=count["NATR", "atom"] endOfRow {deck.beginAtoms($natr.items);}
      ({$natr.items.wantsMore()}? atom {$natr.items.add();})*
    ;

atom
    : integer["NAT"] real["X"] real["Y"] real["Z"] endOfRow
    ;

// The basis.

/** BASISSET takes the place of the geometry block's END, and the SCF block follows at once. */
namedBasis
    : {deck.beginBasisName();} WORD restOfLine textLine["NAME"]
      ({deck.basisIsCustom()}? explicitBasis)?
    ;
    catch [Misread mistake] {deck.recover();}
    finally {deck.endKeyword();}

explicitBasis
    : basisSets {deck.addBasis();}
    ;

// Blocks of keywords.

block[String name]
    : {deck.beginBlock($name);} ({deck.blockGoesOn()}? blockLine)* terminator
    ;
    catch [Misread mistake] {deck.notClosed();}
    finally {deck.endBlock();}

/** Any word that starts with END. */
terminator
    : {deck.terminator();} WORD restOfLine
    ;

blockLine
    : {deck.keywordIsNext()}? keyword
    | {deck.passOver();} restOfLine
    ;

keyword
    : {deck.beginKeyword();} WORD ({!deck.valuesShareLine()}? restOfLine)? {deck.advance();}
      ({deck.due() != Due.NOTHING}? part)*
    ;
    finally {deck.endKeyword();}

part
    : ( {deck.due() == Due.BLOCK}? block[deck.dueName()]
      | {deck.due() == Due.KEYWORD}? choice[deck.dueName()]
      | {deck.due() == Due.BASIS}? explicitBasis
      | {deck.due() == Due.TEXT}? textLine[deck.dueName()]
      | {deck.due() == Due.ANY_VALUES}? {deck.addUnknownRow();} restOfLine
      | ({deck.due() != Due.END_OF_RECORD}? field)+ endOfRow
      )
      {deck.advance();}
    ;
    catch [Misread mistake] {deck.recover();}

/** Exactly one keyword of a block, with no END. */
choice[String name]
    : {deck.beforeChoice($name);} ({$name.equals("structure")}? structure | keyword)
    ;

field
    : ( {deck.due() == Due.INTEGER}? integer[deck.dueName()]
      | {deck.due() == Due.REAL}? real[deck.dueName()]
      | word[deck.dueName()]
      )
      {deck.advance();}
    ;

textLine[String name]
    : {deck.addText($name);} restOfLine
    ;

endOfRow
    : endOfRecord {deck.addRow();}
    ;
