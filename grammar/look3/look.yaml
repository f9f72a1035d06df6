# Look 3. docs/looks.md has the format.
format: 1
title: Pictures
shapes: 3000
hinting: {margin: 0.02, gap: 0.014, leastGap: 0.55, leastGappedSize: 28, leastStroke: 1, leastGirth: 0.7, busySize: 64, smallSize: 24, smallSeats: 1.2}
stance: {stretch: {range: [0.89, 1.11], byVariant: true}}

# "deep" is the darker tone or a second color, "shade" always the darker tone, and "lace" the color of ornaments.
# Tokens and marks are "plain", which has one shade, so that their colors are easy to name.
# "lace", "light" and "dark" would vanish on a background, so they lie only inside other shapes.
roles:
  main: {inlay: pale, lighterOnDark: 0.025}
  deep: {inlay: pale, lighterOnDark: 0.06}
  plain: {inlay: pale, lighterOnDark: 0.025}
  shade: {inlay: pale, lighterOnDark: 0.06}
  soft: {inlay: main, lighterOnDark: 0.025}
  pale: {inlay: main}
  lace: {inlay: main}
  light: {inlay: main, lighterOnDark: -0.02}
  dark: {inlay: deep}
  trim: {inlay: light, lighterOnDark: 0.02}
colors:
  red:
    also: [crimson]
    main: ['#c1554e', '#d2715d', '#a84249']
    deep: ['#832a27', '#e4b756', '#485f7d']
    shade: '#872c29'
    plain: '#c4524c'
    soft: '#e08c84'
    pale: '#f2beb1'
    lace: ['#f7c8bc', '#6e1f1d', '#f0cd74']
    light: '#fff4f3'
    dark: '#36201d'
    trim: ['#e4b756', '#7fad74', '#51a9a4']
  orange:
    also: [amber]
    main: ['#de884b', '#eca464', '#c97245']
    deep: ['#92471e', '#498a69', '#485f7d']
    shade: '#9a4c22'
    plain: '#e18644'
    soft: '#ffbb8f'
    pale: '#f6d1b2'
    lace: ['#ffdec2', '#713700', '#faf5e6']
    light: '#fef5ef'
    dark: '#342216'
    trim: ['#498a69', '#4c73a5', '#aa7b54']
  yellow:
    also: [gold, golden]
    main: ['#dfb74d', '#e9c96d', '#d09f3f']
    deep: ['#a66920', '#b75d40', '#485f7d']
    shade: '#ad6f24'
    plain: '#e1b644'
    soft: '#f9db91'
    pale: '#f8dfa3'
    lace: ['#ffedc2', '#89540e', '#faf5e6']
    light: '#faf6ee'
    dark: '#2e2511'
    trim: ['#b75d40', '#498a69', '#4c73a5']
  lime:
    also: [green, olive]
    main: ['#8fa74c', '#9bbf73', '#869033']
    deep: ['#46661d', '#aa7b54', '#485f7d']
    shade: '#4b6c21'
    plain: '#8ea845'
    soft: '#bdd18e'
    pale: '#d3dfb8'
    lace: ['#dfeac7', '#3d4c00', '#faf5e6']
    light: '#f5f8ef'
    dark: '#232915'
    trim: ['#aa7b54', '#b75d40', '#4c73a5']
  green:
    main: ['#3f8758', '#539c77', '#3a723f']
    deep: ['#14552f', '#e4b756', '#aa7b54']
    shade: '#155831'
    plain: '#4e9b68'
    soft: '#7aae89'
    pale: '#b6d6be'
    lace: ['#c1ddc8', '#094523', '#f0cd74']
    light: '#f1f9f3'
    dark: '#1a2b1f'
    trim: ['#e4b756', '#e18068', '#aa7b54']
  teal:
    also: [turquoise]
    main: ['#349596', '#58a8b0', '#24817c']
    deep: ['#056263', '#e4b756', '#e18068']
    shade: '#056566'
    plain: '#2b9697'
    soft: '#7cbdbd'
    pale: '#afd5d4'
    lace: ['#badcdc', '#035152', '#f0cd74']
    light: '#eef9f9'
    dark: '#162b2b'
    trim: ['#e4b756', '#e18068', '#df90a8']
  azure:
    also: [blue, sky]
    main: ['#5ca8d4', '#81bbe9', '#4395b9']
    deep: ['#216588', '#485f7d', '#e18068']
    shade: '#266a8f'
    plain: '#57a8d7'
    soft: '#9cd3f5'
    pale: '#bedef3'
    lace: ['#cde9fc', '#0e4d6c', '#faf5e6']
    light: '#f0f8fe'
    dark: '#182933'
    trim: ['#e4b756', '#e18068', '#4c73a5']
  blue:
    also: [navy]
    main: ['#456db5', '#6780c5', '#265d9c']
    deep: ['#1e3e79', '#e4b756', '#75afd8']
    shade: '#1f417d'
    plain: '#426db8'
    soft: '#7899d1'
    pale: '#b8cdf1'
    lace: ['#c3d5f5', '#143063', '#f0cd74']
    light: '#f2f7ff'
    dark: '#1d2738'
    trim: ['#e4b756', '#e18068', '#75afd8']
  purple:
    also: [violet]
    main: ['#845fa9', '#9e74b5', '#6a5097']
    deep: ['#533470', '#e4b756', '#df90a8']
    shade: '#563674'
    plain: '#9770bf'
    soft: '#aa8fc8'
    pale: '#d4c4e8'
    lace: ['#dccded', '#43275c', '#f0cd74']
    light: '#f9f5fd'
    dark: '#2b2234'
    trim: ['#e4b756', '#df90a8', '#7fad74']
  pink:
    also: [rose]
    main: ['#d980a4', '#ee99b0', '#be6f98']
    deep: ['#8b4462', '#744c7d', '#498a69']
    shade: '#924968'
    plain: '#dc7ea4'
    soft: '#fbb5cf'
    pale: '#f7cbdb'
    lace: ['#ffd9e6', '#6f314c', '#faf5e6']
    light: '#fef4f7'
    dark: '#341f27'
    trim: ['#498a69', '#e4b756', '#4c73a5']
  brown:
    also: [tan]
    main: ['#8e6648', '#9f7d5e', '#7b533b']
    deep: ['#5a3a21', '#e4b756', '#7fad74']
    shade: '#5d3c22'
    plain: '#a27757'
    soft: '#b2937b'
    pale: '#dac9b8'
    lace: ['#e1d1c2', '#492d16', '#f0cd74']
    light: '#fdf5ef'
    dark: '#2e241d'
    trim: ['#e4b756', '#7fad74', '#75afd8']
  gray:
    also: [grey, slate]
    main: ['#747d88', '#8b919c', '#616a74']
    deep: ['#474e57', '#e4b756', '#b75d40']
    shade: '#49505a'
    plain: '#858f9b'
    soft: '#a0a7b0'
    pale: '#c8ccd2'
    lace: ['#d1d4d9', '#393f47', '#f0cd74']
    light: '#faf7ee'
    dark: '#242729'
    trim: ['#e4b756', '#e18068', '#51a9a4']

subjects:
  # Animals.
  owl: {part: animals/owl.svg, also: [bird, animal], face: true}
  cat: {part: animals/cat.svg, also: [kitten, animal], face: true}
  fox: {part: animals/fox.svg, also: [animal], face: true}
  rabbit: {part: animals/rabbit.svg, also: [bunny, hare, animal]}
  elephant: {part: animals/elephant.svg, also: [animal]}
  whale: {part: animals/whale.svg, also: [animal]}
  fish: {part: animals/fish.svg, also: [animal]}
  turtle: {part: animals/turtle.svg, also: [tortoise, animal]}
  snail: {part: animals/snail.svg, also: [animal]}
  butterfly: {part: animals/butterfly.svg, also: [insect, animal]}
  bee: {part: animals/bee.svg, also: [insect, animal]}
  ladybug: {part: animals/ladybug.svg, also: [ladybird, insect, animal]}
  crab: {part: animals/crab.svg, also: [animal], face: true}
  octopus: {part: animals/octopus.svg, also: [animal], face: true}
  frog: {part: animals/frog.svg, also: [animal], face: true}
  duck: {part: animals/duck.svg, also: [bird, animal]}
  swan: {part: animals/swan.svg, also: [bird, animal]}
  heron: {part: animals/heron.svg, also: [bird, stork, crane, animal]}
  rooster: {part: animals/rooster.svg, also: [bird, chicken, hen, animal]}
  penguin: {part: animals/penguin.svg, also: [bird, animal], face: true}
  peacock: {part: animals/peacock.svg, also: [bird, animal]}
  sparrow: {part: animals/sparrow.svg, also: [bird, robin, animal]}
  horse: {part: animals/horse.svg, also: [pony, animal]}
  deer: {part: animals/deer.svg, also: [stag, animal], face: true}
  giraffe: {part: animals/giraffe.svg, also: [animal]}
  camel: {part: animals/camel.svg, also: [animal]}
  sheep: {part: animals/sheep.svg, also: [lamb, animal], face: true}
  hedgehog: {part: animals/hedgehog.svg, also: [animal]}
  squirrel: {part: animals/squirrel.svg, also: [animal]}
  mouse: {part: animals/mouse.svg, also: [animal]}
  bear: {part: animals/bear.svg, also: [teddy, animal], face: true}
  lion: {part: animals/lion.svg, also: [animal], face: true}
  dog: {part: animals/dog.svg, also: [puppy, animal]}
  seahorse: {part: animals/seahorse.svg, also: [animal]}
  jellyfish: {part: animals/jellyfish.svg, also: [animal]}
  shell: {part: animals/shell.svg, also: [seashell, scallop]}
  dragonfly: {part: animals/dragonfly.svg, also: [insect, animal]}
  dinosaur: {part: animals/dinosaur.svg, also: [animal]}
  dolphin: {part: animals/dolphin.svg, also: [animal]}
  cow: {part: animals/cow.svg, also: [animal], face: true}
  feather: {part: animals/feather.svg, also: [quill, plume]}
  # Plants, weather and land.
  tulip: {part: plants/tulip.svg, also: [flower]}
  sunflower: {part: plants/sunflower.svg, also: [flower, daisy]}
  lotus: {part: plants/lotus.svg, also: [flower, lily]}
  tree: {part: plants/tree.svg, also: [oak]}
  pine: {part: plants/pine.svg, also: [fir, tree]}
  palm: {part: plants/palm.svg, also: [tree]}
  cactus: {part: plants/cactus.svg}
  maple: {part: plants/maple.svg, also: [leaf]}
  clover: {part: plants/clover.svg, also: [shamrock]}
  acorn: {part: plants/acorn.svg, also: [nut]}
  wheat: {part: plants/wheat.svg, also: [grain]}
  fern: {part: plants/fern.svg}
  apple: {part: plants/apple.svg, also: [fruit]}
  pear: {part: plants/pear.svg, also: [fruit]}
  grapes: {part: plants/grapes.svg, also: [grape, fruit], plural: true}
  strawberry: {part: plants/strawberry.svg, also: [berry, fruit]}
  citrus: {part: plants/citrus.svg, also: [lemon, orange, fruit, slice]}
  pumpkin: {part: plants/pumpkin.svg, also: [squash]}
  houseplant: {part: plants/houseplant.svg, also: [plant, pot, flowerpot]}
  leaf: {part: plants/leaf.svg}
  sun: {part: plants/sun.svg}
  cloud: {part: plants/cloud.svg, also: [rain]}
  rainbow: {part: plants/rainbow.svg}
  snowflake: {part: plants/snowflake.svg, also: [snow]}
  mountain: {part: plants/mountain.svg, also: [mountains, peak]}
  wave: {part: plants/wave.svg, also: [sea]}
  snowman: {part: plants/snowman.svg, face: true}
  planet: {part: plants/planet.svg, also: [saturn]}
  # Vessels, instruments and buildings.
  teapot: {part: things/teapot.svg, also: [kettle]}
  cup: {part: things/cup.svg, also: [mug, coffee, tea]}
  vase: {part: things/vase.svg, also: [amphora, urn]}
  bottle: {part: things/bottle.svg}
  goblet: {part: things/goblet.svg, also: [glass, wineglass, chalice]}
  jug: {part: things/jug.svg, also: [pitcher]}
  watering can: {part: things/watering-can.svg}
  basket: {part: things/basket.svg}
  flask: {part: things/flask.svg, also: [beaker]}
  sailboat: {part: things/sailboat.svg, also: [boat, yacht]}
  ship: {part: things/ship.svg, also: [steamer, boat, ferry]}
  balloon: {part: things/balloon.svg, also: [hot-air balloon]}
  train: {part: things/train.svg, also: [locomotive]}
  car: {part: things/car.svg, also: [automobile]}
  truck: {part: things/truck.svg, also: [lorry, van]}
  bicycle: {part: things/bicycle.svg, also: [bike]}
  tractor: {part: things/tractor.svg}
  guitar: {part: things/guitar.svg}
  harp: {part: things/harp.svg}
  trumpet: {part: things/trumpet.svg, also: [horn]}
  drum: {part: things/drum.svg}
  bell: {part: things/bell.svg}
  piano: {part: things/piano.svg, also: [keyboard]}
  telescope: {part: things/telescope.svg}
  clock: {part: things/clock.svg, also: [alarm]}
  hourglass: {part: things/hourglass.svg, also: [sandglass]}
  scales: {part: things/scales.svg, also: [balance], plural: true}
  lamp: {part: things/lamp.svg}
  lantern: {part: things/lantern.svg}
  candle: {part: things/candle.svg}
  lightbulb: {part: things/lightbulb.svg, also: [bulb, light bulb]}
  camera: {part: things/camera.svg}
  magnifier: {part: things/magnifier.svg, also: [magnifying glass, lens]}
  globe: {part: things/globe.svg, also: [earth, world]}
  anchor: {part: things/anchor.svg}
  umbrella: {part: things/umbrella.svg}
  pencil: {part: things/pencil.svg, also: [crayon]}
  book: {part: things/book.svg}
  palette: {part: things/palette.svg, also: [paint]}
  gear: {part: things/gear.svg, also: [cog]}
  envelope: {part: things/envelope.svg, also: [letter, mail]}
  crown: {part: things/crown.svg}
  kite: {part: things/kite.svg}
  gift: {part: things/gift.svg, also: [present]}
  headphones: {part: things/headphones.svg, plural: true}
  armchair: {part: things/armchair.svg, also: [chair, sofa]}
  boot: {part: things/boot.svg, also: [shoe]}
  hat: {part: things/hat.svg, also: [top hat]}
  shirt: {part: things/shirt.svg, also: [t-shirt]}
  fan: {part: things/fan.svg, also: [hand fan]}
  suitcase: {part: things/suitcase.svg, also: [luggage, briefcase]}
  cake: {part: things/cake.svg, also: [birthday]}
  ice cream: {part: things/ice-cream.svg, also: [cone]}
  cupcake: {part: things/cupcake.svg, also: [muffin]}
  trophy: {part: things/trophy.svg}
  telephone: {part: things/telephone.svg, also: [phone]}
  diamond: {part: things/diamond.svg, also: [gem, jewel]}
  robot: {part: things/robot.svg, face: true}
  house: {part: things/house.svg, also: [home, cottage]}
  castle: {part: things/castle.svg, also: [fortress]}
  lighthouse: {part: things/lighthouse.svg}
  windmill: {part: things/windmill.svg, also: [mill]}
  tent: {part: things/tent.svg, also: [circus]}
  bridge: {part: things/bridge.svg}
  temple: {part: things/temple.svg, also: [museum, columns, bank]}
  pagoda: {part: things/pagoda.svg}
  ferris wheel: {part: things/ferris-wheel.svg, also: [wheel, fair]}
  igloo: {part: things/igloo.svg}
  skyscraper: {part: things/skyscraper.svg, also: [tower, city]}
  fountain: {part: things/fountain.svg}
  # The pure ornaments come last, where the settings page looks for a sample of each generator.
  rosette: {part: ornaments/rosette.svg, also: [ornament, flower]}
  swirl: {part: ornaments/swirl.svg, also: [ornament, spiral]}
  medallion: {part: ornaments/medallion.svg, also: [ornament]}
  pod: {part: ornaments/pod.svg, also: [ornament, seeds]}
  wreath: {part: ornaments/wreath.svg, also: [ornament, laurel]}
  zigzag: {part: ornaments/zigzag.svg, also: [ornament, scribble, spring]}
  compass: {part: ornaments/compass.svg, also: [ornament, star]}
  branch: {part: ornaments/branch.svg, also: [ornament, twig, sprig]}
  terrapin: {part: ornaments/terrapin.svg, also: [turtle, animal]}

# A number picks a shape and a color in turn. Twelve and seven share no factor, so 84 numbers in a row all differ.
tokens:
  dot: {part: tokens/dot.svg, also: [circle, disc]}
  star: {part: tokens/star.svg}
  square: {part: tokens/square.svg}
  heart: {part: tokens/heart.svg}
  ripple: {part: tokens/ripple.svg, also: [squiggle, wavy line]}
  ring: {part: tokens/ring.svg}
  rhombus: {part: tokens/rhombus.svg, also: [diamond]}
  crescent: {part: tokens/crescent.svg, also: [moon]}
  dome: {part: tokens/dome.svg, also: [semicircle]}
  trefoil: {part: tokens/trefoil.svg, also: [club]}
  drop: {part: tokens/drop.svg, also: [raindrop]}
  bow: {part: tokens/bow.svg, also: [bow tie]}
tokenColors: [red, azure, yellow, purple, green, orange, gray]
marks:
  ribbon: {part: marks/ribbon.svg, also: [bookmark]}
  sparkle: {part: marks/sparkle.svg}
  pennant: {part: marks/pennant.svg, also: [flag]}
markColors: [yellow, azure, pink, brown, green, red, purple]

# What fills the sockets of all parts. A child with "step: 0" belongs to its subject's body, and the others are ornaments, which
# come one depth later and go by all the words of the name.
sockets:
  flower: {use: flower, scale: 1.06, byFamily: true}
  sprig: {use: sprig, scale: 1.06, shift: -0.3, byFamily: true}
  fan: {use: palmette, byFamily: true}
  wing: {use: feathers, byFamily: true}
  vein: {use: lily, byFamily: true}
  band: {use: row, turn: 90, byFamily: true}
  arch: {use: garland, byFamily: true}
  arcade: {use: arcade, byFamily: true}
  wreathed: {use: necklace, byFamily: true}
  seeds: {use: seeds, byFamily: true}
  damask: {use: damask, byFamily: true}
  core: {choose: {daisy: 2, pearl: 1}, byFamily: true}
  eye: pearl
  charm: stud
  spot: {use: spot, step: 0}
  berry: {use: spot, step: 0}
  flame: {use: flame, step: 0}
  tuft: {generator: radial, n: {range: [4, 5], byVariant: true}, arc: 100, radius: 0, narrowing: 0.6, taper: 0.85, step: 0,
    corner: {use: petal, step: 0, gap: true}}
  train: {generator: radial, n: {range: [9, 11], byVariant: true}, arc: 210, radius: 0, step: 0, corner: {use: plume, step: 0}}
  mane: {generator: radial, n: {range: [10, 13], byVariant: true}, radius: 0.2, step: 0, corner: {use: petal, scale: 0.8, stretch: 1.2, step: 0}}
  petals: {generator: radial, n: {range: [11, 15], byVariant: true}, radius: 0.3, narrowing: 0.25, step: 0,
    corner: {use: petal, scale: 0.7, stretch: 1.1, step: 0}}
  rays: {generator: radial, n: {range: [9, 12], byVariant: true}, radius: 0, step: 0, corner: {use: ray, step: 0}}
  teeth: {generator: radial, n: {range: [7, 9], byVariant: true}, radius: 0, step: 0, corner: {use: tooth, step: 0}}
  bloom: {generator: radial, n: 2, arc: 132, radius: 0, step: 0, corner: {use: petal, step: 0, stretch: 0.85}}
  bud: {generator: radial, n: 2, arc: {range: [62, 74], byVariant: true}, radius: 0, step: 0,
    corner: {use: petal, scale: 0.9, stretch: 0.85, step: 0, gap: true}, center: {use: blade, step: 0, gap: true}}
  fronds: {generator: radial, n: {range: [6, 7], byVariant: true}, arc: 250, radius: 0, taper: 1.15, step: 0,
    corner: {use: petal, scale: 0.88, stretch: 0.75, step: 0, gap: true}}
  shoots: {generator: radial, n: 5, arc: {range: [110, 130], byVariant: true}, radius: 0, taper: 0.75, step: 0,
    corner: {use: petal, stretch: 0.62, step: 0}}
  trefoil: {generator: symmetry, n: 3, step: 0, arm: {use: trefoil-leaf, step: 0}}
  segments: {generator: radial, n: {range: [8, 9], byVariant: true}, radius: 0, step: 0, corner: {use: segment, step: 0}}
  ribs: {generator: radial, n: {range: [5, 6], byVariant: true}, arc: 66, radius: 0, taper: 0.9, step: 0, corner: {use: rib, step: 0}}
  hours: {generator: radial, n: 12, step: 0, corner: {use: pearl, scale: 0.1, step: 0}}
  dial: {generator: radial, n: 8, radius: 0.72, step: 0, corner: {use: pearl, scale: 0.2, step: 0}, center: {use: spot, scale: 0.36, step: 0}}
  spokes: {use: daisy, byFamily: true}
  vanes: {generator: symmetry, n: 4, step: 0, arm: {use: vane, step: 0}}
  cabins: {generator: radial, n: {range: [7, 8], byVariant: true}, upright: 1, step: 0, corner: {use: cabin, scale: 0.26, step: 0, gap: true}}
  crystal: {generator: symmetry, n: 6, step: 0, arm: {use: frost, step: 0}, center: {use: spot, scale: 0.3, step: 0}}
  windows: {generator: line, n: {range: [4, 5], byVariant: true}, angle: 90, doublesided: 0, step: 0, side: {use: pane, scale: 0.15, step: 0}}
  pips: {generator: inside, n: {range: [10, 13], byVariant: true}, roughness: 0.1, crowding: 0, step: 0,
    inner: {use: lobe, scale: 0.32, shift: -0.16, stretch: 1.1, step: 0}}
  ear: {generator: line, len: 0.72, n: {range: [4, 5], byVariant: true}, from: 0, to: 1, angle: 52, stroke: 0.1, step: 0,
    side: {use: petal, scale: 0.8, stretch: 0.85, step: 0, gap: true}, end2: {use: petal, scale: 0.7, step: 0, gap: true}}
  frond: {generator: line, len: 0.8, n: {range: [6, 7], byVariant: true}, angle: 18, taper: 1, taperBy: 3.2, step: 0,
    side: {use: petal, stretch: 0.5, step: 0}, end2: {use: petal, scale: 0.38, stretch: 0.8, step: 0}}

  # The pure ornaments, one for each generator.
  rosette: {generator: radial, n: [5, 8], radius: 0, narrowing: 1, step: 0,
    between: {use: lozenge, scale: 0.92, paint: deep, step: 0}, corner: {use: any-petal, stretch: 1.1, step: 0, gap: true},
    center: {use: spot, scale: 0.28, paint: trim, step: 0, gap: true}}
  swirl: {generator: spiral, len: {range: [19, 23], byVariant: true}, ppr: 2.618, centerScale: 0.75, step: 0,
    along: {use: pearl, scale: 0.205, step: 0}}
  medallion: {generator: shape, lobes: 8, terms: 1, roughness: [0.12, 0.2], symmetric: 1, n: 8, fill: 1, step: 0,
    outer: {use: pearl, scale: 0.1, shift: -0.2, paint: inlay}, center: {use: flower, scale: 0.52, paint: inlay, byFamily: true}}
  pod: {generator: inside, n: {range: [6, 8], byVariant: true}, lobes: 7, terms: 1, roughness: 0.1, crowding: 0.5, fill: 1, step: 0,
    inner: {use: spot, scale: 0.58, paint: inlay, step: 0}}
  wreath: {generator: path, mirror: true, turn: -96, span: 0.42, roughness: 0, n: {range: [4, 5], byVariant: true},
    angle: 52, doublesided: 1, stroke: 0.08, scale: 0.85, step: 0,
    along: {use: petal, scale: 0.56, step: 0}, end: {use: petal, scale: 0.4, step: 0}}
  zigzag: {generator: scribble, zigzag: 1, n: 8, friction: 0.7, stroke: 0.17, turn: 90, step: 0, end: {use: spot, scale: 0.3, paint: trim, step: 0, gap: true}}
  compass: {generator: symmetry, n: 4, step: 0, arm: {use: lozenge, scale: 0.8, turn: 45, mirror: true, paint: deep, stretch: 0.9, step: 0},
    center: {generator: symmetry, n: 4, step: 0, arm: {use: compass-point, step: 0, gap: true}}}
  branch: {generator: line, len: 0.75, n: {range: [2, 3], byVariant: true}, from: 0.1, to: 1, angle: 35, taper: 1, taperBy: 1.3, stroke: 0.1,
    step: 0, side: {use: petal, stretch: 0.9, step: 0}, end2: {use: petal, scale: 0.75, step: 0}}
  terrapin: {generator: figure, standing: 0, pairs: 2, len: 0.66, spread: {range: [30, 40], byVariant: true}, step: 0,
    limb: {use: flipper, paint: deep, scale: 0.98, stretch: 1.35, step: 0}, trunk: {use: carapace, scale: 0.92, step: 0, gap: true},
    head: {use: turtle-head, scale: 0.3, shift: 0.2, paint: deep, step: 0, gap: true}}

rules:
  # The ornaments that subjects wear. Each lies in the unit circle.
  flower: {choose: {daisy: 5, double-daisy: 3, aster: 2, blossom: 2, beaded: 2, whorl: 1, laurel: 1}}
  daisy:
    generator: radial
    n: {range: [5, 8], byVariant: true}
    radius: 0.2
    narrowing: 0.75
    corner: {use: any-petal, scale: 0.8, stretch: 1.3, step: 0}
    center: {use: pearl, scale: 0.17, step: 0}
  double-daisy:
    generator: radial
    least: 0.25
    else: daisy
    n: {range: [5, 6], byVariant: true}
    radius: 0.1
    between: {use: lobe, scale: 0.42, shift: 0.44, paint: trim}
    corner: {use: any-petal, scale: 0.9, step: 0}
    center: {use: pearl, scale: 0.2, paint: trim, step: 0}
  aster:
    generator: symmetry
    least: 0.27
    else: daisy
    n: 5
    arm: {use: lily, scale: 0.7, shift: 0.3, stretch: 0.9, step: 0}
    center: {use: pearl, scale: 0.2, step: 0}
  blossom:
    generator: shape
    lobes: {range: [5, 9], byVariant: true}
    terms: 1
    roughness: 0.22
    symmetric: 1
    fill: 1
    center: {use: daisy, scale: 0.64, paint: inlay}
  beaded:
    generator: radial
    least: 0.27
    else: daisy
    n: {range: [8, 11], byVariant: true}
    radius: 0.82
    corner: {use: pearl, scale: 0.17, step: 0}
    center: {use: spot, scale: 0.52, step: 0}
  whorl:
    generator: spiral
    least: 0.27
    else: daisy
    len: {range: [11, 14], byVariant: true}
    ppr: 2.618
    centerScale: 0.7
    along: {use: pearl, scale: 0.24, step: 0}
  laurel:
    generator: path
    least: 0.27
    else: daisy
    n: {range: [6, 8], byVariant: true}
    roughness: 0
    along: {use: any-petal, scale: 0.78, shift: -0.8, stretch: 0.85, step: 0}
  lily: {generator: radial, n: 3, arc: 76, radius: 0, taper: 0.75, corner: {use: any-petal, stretch: 0.8, step: 0}}
  sprig:
    generator: line
    len: 0.66
    n: {range: [2, 3], byVariant: true}
    from: 0
    to: 1
    angle: [34, 46]
    taper: 1
    taperBy: 1.25
    stroke: 0.08
    side: {use: any-leaf, scale: 0.92, stretch: 0.85, step: 0}
    end2: {use: any-leaf, scale: 0.72, shift: -0.05, step: 0}
  palmette:
    generator: radial
    n: {range: [5, 7], byVariant: true}
    arc: [110, 130]
    radius: 0.16
    taper: 0.8
    narrowing: 0.6
    corner: {use: any-petal, scale: 0.84, step: 0}
  feathers:
    generator: radial
    n: {range: [3, 4], byVariant: true}
    arc: 36
    radius: 0.05
    taper: 0.8
    narrowing: 0.7
    corner: {use: any-leaf, scale: 0.95, step: 0}
  row:
    generator: line
    n: {range: [4, 6], byVariant: true}
    angle: 90
    doublesided: 0
    pitched: 1
    side: {choose: [pearl, stud, quatrefoil], scale: 0.38, step: 0}
  quatrefoil: {generator: radial, n: 4, radius: 0, corner: {use: lobe, scale: 1.15, stretch: 1.4, step: 0}}
  garland: {generator: path, n: {range: [7, 9], byVariant: true}, span: 0.38, roughness: 0, along: {use: pearl, scale: 0.07, step: 0}}
  arcade: {generator: radial, n: {range: [5, 6], byVariant: true}, arc: 80, corner: {use: any-petal, scale: 0.44, shift: -0.22, step: 0}}
  necklace: {generator: radial, n: {range: [7, 10], byVariant: true}, radius: 0.5, corner: {use: any-petal, scale: 0.52, stretch: 1.2, step: 0}}
  seeds:
    generator: inside
    n: {range: [7, 10], byVariant: true}
    roughness: 0
    crowding: 0.5
    inner: {use: pearl, scale: 0.62, step: 0}
  # Two generators that draw nothing come first, so this pattern appears at depth 4.
  damask:
    generator: spiral
    len: 24
    ppr: 2.618
    along: {generator: radial, n: [5, 6], radius: 0.05, scale: 0.185, corner: {use: damask-petal, stretch: 1.05}}

  any-petal: {choose: [petal, lobe, heart-petal, lozenge], byVariant: true}
  any-leaf: {choose: [petal, lobe], byVariant: true}

  # A petal or a leaf has its foot in the middle of its page, and its tip at the top. Many hold a smaller copy of themselves.
  compass-point: {part: parts/lozenge.svg, sockets: {echo: lozenge}}
  petal: {part: parts/petal.svg, sockets: {echo: petal}}
  lobe: {part: parts/lobe.svg, sockets: {echo: lobe}}
  lozenge: {part: parts/lozenge.svg, sockets: {echo: lozenge}}
  heart-petal: {part: parts/heart-petal.svg, sockets: {echo: heart-petal}}
  damask-petal: {part: parts/damask-petal.svg, sockets: {echo: damask-petal}}
  pearl: {part: parts/pearl.svg, sockets: {echo: pearl}}
  stud: {part: parts/stud.svg, sockets: {echo: stud}}
  spot: {part: parts/spot.svg}
  tooth: {part: parts/tooth.svg}
  blade: {part: parts/blade.svg}
  flame: {part: parts/flame.svg, sockets: {echo: flame}}
  plume: {part: parts/plume.svg}
  trefoil-leaf: {part: parts/trefoil-leaf.svg}
  segment: {part: parts/segment.svg, sockets: {echo: segment}}
  rib: {part: parts/rib.svg, sockets: {echo: rib}}
  vane: {part: parts/vane.svg}
  cabin: {part: parts/cabin.svg, sockets: {echo: pane}}
  pane: {part: parts/pane.svg, sockets: {echo: pane}}
  frost: {part: parts/frost.svg}
  ray: {part: parts/ray.svg}
  flipper: {part: parts/flipper.svg}
  turtle-head: {part: parts/turtle-head.svg}
  carapace: {part: parts/carapace.svg}
