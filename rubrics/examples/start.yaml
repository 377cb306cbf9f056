# A rubric to start from. After each change, `grader check` shows the worked solution.
# Write decimals with a point. Within { } and [ ], put a text that holds a comma in quotes.

title: Machine Elements I
language: en                  # of sheets and reports: de or en
cover:
  duration: 60 min
  aids: calculator, formula sheet
grades: german                # or letters, pass_fail, {boundaries: {A: 85%, B: 70%, C: 50%}}

defaults:                     # each of these can also stand in a step
  tolerance: 1%               # how far an answer may be off
  digits: 2                   # a rounded answer needs this many digits
  follow_on: 100%             # earned by right working from the student's own wrong value
  unit_penalty: 50%           # lost for a missing or wrong unit

tasks:
  # A calculation of your own. Follow-on credit comes from the formulas by itself.
  - id: beam
    title: Cantilever
    text: A round cantilever of length $l$ carries the force $F$ at its free end.
    given:
      F: {from: 1500 N, to: 2500 N, step: 100 N}    # differs from sheet to sheet
      l: 0.25 m
      d: {value: 30 mm, label: diameter}
    steps:
      M: {label: Bending moment, formula: F*l, unit: Nm, points: 1}
      W: {formula: pi*d^3/32, unit: mm^3}           # no points: computed, not asked
      sigma:
        label: Bending stress
        formula: M/W                                # units are converted for you
        unit: MPa
        points: 2
        mistakes:
          - {formula: M/(2*W), says: Bending needs the axial section modulus., points: 1}
      holds:                                        # a comparison is answered with yes or no
        label: Does it stay below 200 MPa?
        formula: sigma <= "200 MPa"                 # a quantity stands in double quotes
        points: 0.5

  # A problem from the library. `grader problems` lists them.
  - id: gearbox
    use: gearbox-shaft-diameter
    vary: true                                      # switches on the problem's ranges
    steps: {d_ratio: 1, d_out: 1.5}                 # the steps to ask, with their points

  # Questions that are no calculations.
  - id: short
    title: Short questions
    steps:
      fit:
        text: Which shaft gives a press fit in an H7 hub?
        options: [f6, h6, s6]
        answer: s6
        points: 1
      joints:
        text: Name two joints that carry torque by their shape.
        count: 2
        items:
          - [parallel key, feather key]             # an item and its synonyms
          - [spline, splined shaft]
          - pin
        points: 1
      moment:
        text: Sketch the bending moment along the cantilever of task 1.
        checklist: [straight line, largest at the wall, zero at the free end]   # for a person
        points: 1.5
