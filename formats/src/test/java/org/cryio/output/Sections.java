package org.cryio.output;

/** Synthetic sections that the example logs lack. */
final class Sections {
  static final String SLAB =
      """
       GEOMETRY FOR WAVE FUNCTION - DIMENSIONALITY OF THE SYSTEM    2
       LATTICE PARAMETERS (ANGSTROMS AND DEGREES) - BOHR =  .5291772083 ANGSTROM
       PRIMITIVE CELL
               A              B              C           ALPHA      BETA       GAMMA
           3.00000000     4.00000000   500.00000000    90.000000  90.000000  90.000000
       ATOMS IN THE ASYMMETRIC UNIT    2 - ATOMS IN THE UNIT CELL:    3
           ATOM              X/A                 Y/B             Z(ANGSTROM)
       *******************************************************************************
         1 T 278 PT    1.000000000000E-01  0.000000000000E+00  1.250000000000E+00
         2 F 278 PT    3.370000000000E-01  0.000000000000E+00 -1.250000000000E+00
         3 T   0 XX    2.185000000000E-01  5.000000000000E-01  0.000000000000E+00

       ****   2 SYMMOPS - TRANSLATORS IN FRACTIONARY UNITS
        V INV                   ROTATION MATRICES                       TRANSLATOR
        1  1  1.00   .00   .00   .00  1.00   .00   .00   .00  1.00     .00   .00   .00
        2  2 -1.00   .00   .00   .00 -1.00   .00   .00   .00 -1.00     .44   .00   .00

       DIRECT LATTICE VECTORS CARTESIAN COMPONENTS (ANGSTROM)
                X                    Y                    Z
          .300000000000E+01    .000000000000E+00    .000000000000E+00
          .000000000000E+00    .400000000000E+01    .000000000000E+00
          .000000000000E+00    .000000000000E+00    .500000000000E+03
       ATOMIC NUMBER  78, NUCLEAR CHARGE 18.000, GIVEN IN INPUT       PSEUDOPOTENTIAL
      """;

  static final String SLAB_POPULATIONS =
      """
           ALPHA+BETA ELECTRONS
       MULLIKEN POPULATION ANALYSIS - NO. OF ELECTRONS   36.000000

        ATOM    Z CHARGE  A.O. POPULATION

         1 PT 278 17.875  1.000  1.000  1.000  1.000  1.000  1.000  1.000  1.000
                          9.875
         2 PT 278 17.875  1.000  1.000  1.000  1.000  1.000  1.000  1.000  1.000
                          9.875
         3 XX   0   .250   .251  -.001

        ATOM    Z CHARGE  SHELL POPULATION
      """;

  /** Five atoms on a screw axis: a fifth of a turn and a fifth of the cell. */
  static final String HELIX =
      """
       GEOMETRY FOR WAVE FUNCTION - DIMENSIONALITY OF THE SYSTEM    1
       LATTICE PARAMETERS (ANGSTROMS AND DEGREES) - BOHR = 0.5291772083 ANGSTROM
       PRIMITIVE CELL
               A              B              C           ALPHA      BETA       GAMMA
           6.00000000   500.00000000   500.00000000    90.000000  90.000000  90.000000
       ATOMS IN THE ASYMMETRIC UNIT    1 - ATOMS IN THE UNIT CELL:    5
           ATOM                 X/A             Y(ANGSTROM)         Z(ANGSTROM)   R(ANGS)
            1 T  16 S     0.00000000000E+00  0.10000000000E+01  0.00000000000E+00   1.000
            2 F  16 S     0.20000000000E+00  0.30901699437E+00  0.95105651630E+00   1.000
            3 F  16 S     0.40000000000E+00 -0.80901699437E+00  0.58778525229E+00   1.000
            4 F  16 S    -0.40000000000E+00 -0.80901699437E+00 -0.58778525229E+00   1.000
            5 F  16 S    -0.20000000000E+00  0.30901699437E+00 -0.95105651630E+00   1.000
       ****    2 SYMMOPS - TRANSLATORS IN FRACTIONAL UNITS
       **** MATRICES AND TRANSLATORS IN THE CRYSTALLOGRAPHIC REFERENCE FRAME
         V INV                    ROTATION MATRICES                   TRANSLATORS
         1   1  1.00  0.00  0.00  0.00  1.00  0.00  0.00  0.00  1.00  0.00  0.00  0.00
         2   5  1.00  0.00  0.00  0.00  0.31 -0.95  0.00  0.95  0.31  0.20  0.00  0.00
       DIRECT LATTICE VECTORS CARTESIAN COMPONENTS (ANGSTROM)
                X                    Y                    Z
         0.600000000000E+01   0.000000000000E+00   0.000000000000E+00
         0.000000000000E+00   0.500000000000E+03   0.000000000000E+00
         0.000000000000E+00   0.000000000000E+00   0.500000000000E+03
      """;

  static final String MOLECULE =
      """
       GEOMETRY FOR WAVE FUNCTION - DIMENSIONALITY OF THE SYSTEM    0
       ATOMS IN THE ASYMMETRIC UNIT    2 - ATOMS IN THE UNIT CELL:    2
           ATOM             X(ANGSTROM)         Y(ANGSTROM)         Z(ANGSTROM)
            1 T   9 F     0.000000000000E+00  0.000000000000E+00  0.000000000000E+00
            2 T 101 H1    0.000000000000E+00  0.000000000000E+00  9.250000000000E-01
      """;

  static final String ELASTIC =
      """
       STRAIN MATRIX   1 :
       ELASTIC PROPERTIES AT PRESSURE (GPa) =   2.500
       SYMMETRIZED ELASTIC CONSTANTS FOR CUBIC        CASE, IN GPa

       |   300.125-1100.250-1100.250    0.000    0.000    0.000 |
       |            300.125-1100.250    0.000    0.000    0.000 |
       |                     300.125    0.000    0.000    0.000 |
       |                              150.50012345.678    0.000 |
       |                                     *********    0.000 |
       |                                                150.500 |

       ELASTIC MODULI (COMPLIANCE TENSOR), IN TPa^-1

       |  240.0000-110.0000-110.0000   0.0000   0.0000   0.0000 |
       |           240.0000-110.0000   0.0000   0.0000   0.0000 |
       |                    240.0000   0.0000   0.0000   0.0000 |
       |                               6.5000   0.0000   0.0000 |
       |                                        6.5000   0.0000 |
       |                                                 6.5000 |

          K_V     G_V     K_R     G_R     K_H     G_H    E_H      v_H

        160.25  130.50 -120.75-1050.00********  125.25  300.75   0.185
       ELASTIC MODULI (COMPLIANCE TENSOR), IN TPa^-1
       |    9.0000 |
      """;

  static final String DISPERSION =
      """
       * WITH SHRINKING FACTORS: IS1 =     2 IS2 =     2 IS3 =    12                 *
        DISPERSION K POINT NUMBER     1 COORD:  R(  0  0  0 )    WEIGHT:    1.
          MODES         EIGV          FREQUENCIES     IRREP  IR   INTENS    RAMAN
                   (HARTREE**2)   (CM**-1)     (THZ)             (KM/MOL)
          1-   3    0.0000E+00      0.0000    0.0000  (A  )   A (     0.00)   I

        DISPERSION K POINT NUMBER     2 COORD:  C(  1  0-11 )    WEIGHT:    6.
          MODES         EIGV          FREQUENCIES     IRREP
                   (HARTREE**2)   (CM**-1)     (THZ)
          1-   2   -0.5190E-07    -50.0000   -1.4990  (  2)
          3-   3    0.8304E-06    200.0000    5.9958  (  1)

        PHONONS ALONG PATH:   1 NUMBER OF K POINTS:    2
        THE POSITION OF THE POINTS IS EXPRESSED IN UNITS OF DENOMINATOR   16
        DISPERSION K POINT NUMBER     1 COORD:  C(   4   0   0 )    WEIGHT:    1.

          1-   3    0.2076E-06    100.0000    2.9979  (  1)

          3 DATA WRITTEN ON UNIT 25 WITH THE FOLLOWING HEADER :
       FREQUENCY (CM**-1)    TOTAL PDOS

              0.00000          0.00000000
            100.00000          0.01500000

       INTEGRAL OF THE TOTAL PDOS:      3.00000
      """;

  static final String EOS_VOLUME =
      """
       * CELL DEFORMATION
       LATTICE PARAMETERS (ANGSTROMS AND DEGREES) - BOHR = 0.5291772083 ANGSTROM
       PRIMITIVE CELL - CENTRING CODE 1/0 VOLUME=    27.000000 - DENSITY  3.000 g/cm^3
               A              B              C           ALPHA      BETA       GAMMA
           3.00000000     3.00000000     3.00000000    90.000000  90.000000  90.000000
       CELL OPTIMIZATION - POINT    1
       * OPT END - CONVERGED * E(AU):  -1.090000000000E+01  POINTS    1 *
      """;

  static final String EOS_TABLES =
      """
       SORTING VOLUMES/ENERGIES

           VOLUME (A^3)    ENERGY (a.u.)

            25.000000   -1.100000000000E+01
            27.000000   -1.090000000000E+01

       EQUATION OF STATE             VOL(A^3)        E(AU)       BM(GPa)   BM PRIME
       -------------------------------------------------------------------------------
       BIRCH-MURNAGHAN 1947           24.7500       -11.00250000  155.25     4.15

       POLYNOMIAL FITTING            VOL(A^3)        E(AU)       BM(GPa)
       -------------------------------------------------------------------------------
       THIRD ORDER POLYNOMIAL         24.7000       -11.00260000  151.75

       +++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++++
          T (K)    V (Ang^3)    Bt (GPa)     ALPHA (1/K) Cp-Cv (J/mol*K) Bs (GPa) Sp-Sv (J/mol*K)

         300.00      25.1250      148.500     0.31000E-04       0.500      150.250       0.250
       LINEAR THERMAL EXPANSION OF CONVENTIONAL LATTICE PARAMETERS
      """;

  static final String PROPERTIES_RUN =
      """
       *                               CRYSTAL14                                     *
       EEEEEEEEEE STARTING  DATE 01 02 2015 TIME 11:00:00.0

       *******************************************************************************
       the parent's title
       CRYSTAL - PROPERTIES - TYPE OF CALCULATION :  RESTRICTED CLOSED SHELL
       TOTAL ENERGY -1.1000000000000E+01  CONVERGENCE ON ENER       -1.000E-09
       ERROR **** BANDE **** UNKNOWN K-POINT SYMBOL
      """;

  private Sections() {}
}
