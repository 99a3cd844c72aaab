title: Antiferromagnetic NiO
scf:
  single: UHF
  k_points: [6, 6]
  spinlock:
    SPINLOCK: [0, 20]
  numerical:
    FMIXING: 40
    MAXCYCLE: 80
  post_scf: [PPAN]
