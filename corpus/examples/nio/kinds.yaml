# The names are the labels of the nickel sites in nio.cif.
kind_names: [Ni1, Ni2, O]
spin_alpha: [true, false, false]
spin_beta: [false, true, false]
