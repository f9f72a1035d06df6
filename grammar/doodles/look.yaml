# The hairline doodles of "VisualIDs: Automatic Distinctive Icons for Desktop Interfaces", with the parameters of its supplement.
#
# The supplement does not say which generator may be whose child, so any may. Where a child would be too
# small, a line takes over. Radial is not in it, and has the figures of Bergel's port to Pharo. Every child that goes round a
# center is mirrored, so that no hooked pinwheel can arise.
format: 1
title: Doodles
shapes: 5000
framing: 3
hinting: {margin: 0.03, gap: 0, leastGap: 0, leastStroke: 0.55, leastGirth: 2, busySize: 1, hairlines: true}
stance:
  stretch: {range: [0.75, 1.25], byVariant: true}
  turn: {range: [-20, 20], byVariant: true}

roles:
  ink: {inlay: ink, lighterOnDark: 0.66}
colors:
  black: {ink: '#232629'}

subjects:
  wheel: {choose: radial}
  swirl: {choose: spiral}
  blob: {choose: shape}
  pouch: {choose: inside}
  garland: {choose: path}
  tangle: {choose: scribble}
  snowflake: {choose: symmetry}
  twig: {choose: line}
  creature: {choose: figure}

rules:
  any: {choose: [radial, spiral, shape, inside, path, scribble, symmetry, line, figure], least: 0.05, else: dash}
  drawn: {choose: [radial, spiral, shape, inside, path, scribble, line, figure]}
  dash: {generator: line, stroke: 0.006}

  radial: {choose: {whole-radial: 2, half-radial: 2}}
  whole-radial:
    generator: radial
    stroke: 0.006
    n: {range: [3, 12], bias: 2, byVariant: true}
    eyeSpread: [0.4, 0.6]
    eyeHeight: [0.2, 0.3]
    mouthDrop: [0.2, 0.3]
    corner: {use: any, chance: 0.5, scale: [0.15, 0.7], mirror: true, byFamily: true}
    eye: {use: feature, chance: 0.3, scale: [0.1, 0.4]}
    mouth: {use: feature, chance: 0.6, scale: [0.1, 0.3]}
  half-radial:
    generator: radial
    stroke: 0.006
    n: {range: [3, 12], bias: 2, byVariant: true}
    reach: [90, 150]
    eyeSpread: [0.4, 0.6]
    eyeHeight: [0.2, 0.3]
    mouthDrop: [0.2, 0.3]
    corner: {use: any, chance: 0.5, scale: [0.15, 0.7], mirror: true, byFamily: true}
    eye: {use: feature, chance: 0.3, scale: [0.1, 0.4]}
    mouth: {use: feature, chance: 0.6, scale: [0.1, 0.3]}
  feature: {choose: any, face: true}

  # The supplement's spiral is not fitted to the unit circle, and gives its children no size but centerScale and outerScale.
  # They are a quarter of that here, so that neighbors do not cover each other.
  spiral: {choose: [aligned-spiral, free-spiral]}
  aligned-spiral:
    generator: spiral
    stroke: 0.006
    len: {levels: [[25, 60], [10, 30], [5, 10], 5], byVariant: true}
    ppr: {range: [3, 35], bias: 2, over: 1}
    centerScale: [0.05, 0.6]
    outerScale: [0.25, 1]
    along: {use: any, chance: [0.5, 1], scale: 0.25, mirror: true, byFamily: true}
  free-spiral:
    generator: spiral
    stroke: 0.006
    len: {levels: [[25, 60], [10, 30], [5, 10], 5], byVariant: true}
    ppr: {range: [3, 35], over: [3, 7]}
    centerScale: [0.05, 0.6]
    outerScale: [0.25, 1]
    along: {use: any, chance: [0.5, 1], scale: 0.25, mirror: true, byFamily: true}

  shape:
    generator: shape
    stroke: 0.006
    n: {range: [3, 6], byLevel: true, twoTo: true}
    fourier: 0.5
    terms: [2, 5]
    exponent: [1.6, 2.2]
    outer: {use: any, chance: {range: 0.6, byLevel: true}, scale: {range: [0.1, 0.6], byVariant: true}, mirror: true, byFamily: true}
  inside:
    generator: inside
    stroke: 0.006
    n: {range: [3, 6], byLevel: true, twoTo: true}
    fourier: 0.5
    terms: [2, 5]
    exponent: [1.6, 2.2]
    inner: {use: any, chance: {range: 0.6, byLevel: true}, scale: [0.1, 2], byFamily: true}
    outer: {use: any, chance: {range: 0.6, byLevel: true}, scale: {range: [0.1, 0.6], byVariant: true}, mirror: true, byFamily: true}
  path:
    generator: path
    stroke: 0.006
    n: {range: [3, 6], byLevel: true, twoTo: true}
    fourier: 0.5
    terms: [2, 5]
    exponent: [1.6, 2.2]
    along: {use: any, chance: {range: 0.8, byLevel: true}, scale: {range: [0.1, 0.6], byVariant: true}, mirror: true, byFamily: true}

  scribble: {choose: [zigzag, loops]}
  zigzag: {generator: scribble, stroke: 0.006, zigzag: 1, n: {range: [10, 40], byVariant: true}, friction: [0.8, 0.9]}
  loops: {generator: scribble, stroke: 0.006, n: {levels: [[2, 30], [10, 20]], byVariant: true}, friction: [0.85, 0.98]}

  # It draws nothing itself, so its child takes no step.
  symmetry:
    generator: symmetry
    n: {range: [2, 8], bias: 2, byLevel: true}
    offset: 0.3
    offsetTrans: [0.1, 0.5]
    arm: {use: arm, scale: [0.3, 0.6], step: 0}
  arm: {generator: symmetry, arm: {use: drawn, step: 0}}

  line:
    generator: line
    stroke: 0.006
    len: [0.5, 1]
    n: {range: [3, 10], bias: 1.5, byVariant: true}
    doublesided: 0.8
    angle: [-45, 45]
    taper: 0.3
    increase: 0.3
    end1: {use: any, chance: 0.75, scale: [0.15, 0.6], byFamily: true}
    end2: {use: any, chance: 0.75, scale: [0.15, 0.6], byFamily: true}
    side: {use: any, chance: 0.5, scale: {range: [0.05, 0.7], bias: 1.5}, byFamily: true}

  figure:
    generator: figure
    stroke: 0.006
    limb: {use: limb, scale: {range: [0.3, 0.6], byVariant: true}, step: 0}
    tail: {use: limb, scale: [0.1, 0.4], step: 0}
    head: {choose: [line, radial], scale: [0.1, 0.2], step: 0, byFamily: true}
  limb: {generator: symmetry, center: {use: line, shift: 0.75, step: 0}}
