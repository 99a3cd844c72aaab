/** Basis sets: section 2.2 of the CRYSTAL23 manual. Needs RecordRules. */
parser grammar BasisRules;

/** The basis sets of a deck. */
basisSets
    : {basis.beginSets();} ({basis.setIsNext()}? basisSet)* endOfSets
    ;
    catch [Misread mistake] {basis.notClosed();}

endOfSets
    : {basis.beforeEndOfSets();} integer["99"] integer["0"] endOfRecord {basis.endSets();}
    ;

basisSet
    : {basis.beforeSet();} nat=integer["NAT"] shells=count["NSHELL", "shell"] endOfRecord
      {basis.beginSet($shells.items);}
      ({$nat.value > 200 && $nat.value < 1000}? ecp)?
      ({$shells.items.wantsMore()}? shell {$shells.items.add();})*
      {basis.endSet();}
    ;
    catch [Misread mistake] {basis.recover();}

/** Pople's built-in shells (ITYB 1 and 2) have no primitives. LAT 1 is an sp shell. */
shell
    : {basis.beforeShell();}
      ityb=integer["ITYB"] lat=integer["LAT"] primitives=count["NG", "primitive"] real["CHE"] real["SCAL"]
      endOfRecord {basis.beginShell($primitives.items);}
      ({$ityb.value == 0 && $primitives.items.wantsMore()}? primitive[$lat.value == 1] {$primitives.items.add();})*
      {basis.endShell();}
    ;

primitive[boolean sp]
    : {basis.beforePrimitive();} real["the exponent"] real["the coefficient"]
      ({$sp}? real["the p coefficient"])?
      endOfRecord {basis.addPrimitive();}
    ;

ecp
    : {basis.beforeEcp();} word["the ECP's keyword"] endOfRecord {basis.beginEcp();}
      ( {basis.ecpIs("INPUT")}? explicitEcp[false]
      | {basis.ecpIs("INPSOC")}? spinOrbitConvention explicitEcp[true]
      )?
      {basis.endEcp();}
    ;

spinOrbitConvention
    : word["the convention"] real["the scale"] endOfRecord {basis.addConvention();}
    ;

/** M4 came with CRYSTAL09: older decks end the line after M3. */
explicitEcp[boolean spinOrbit] locals [Count terms]
    : real["ZNUC"] integer["M"] integer["M0"] integer["M1"] integer["M2"] integer["M3"]
      ({lines.numbersAhead() > 0}? integer["M4"])?
      endOfRecord {$terms = basis.countTerms();}
      ({$terms.wantsMore()}? ecpTerm[$spinOrbit] {$terms.add();})*
    ;

ecpTerm[boolean spinOrbit]
    : {basis.beforeTerm();} real["the exponent"] real["the coefficient"]
      ({$spinOrbit}? real["the spin-orbit coefficient"])?
      integer["the power"] endOfRecord {basis.addTerm();}
    ;
