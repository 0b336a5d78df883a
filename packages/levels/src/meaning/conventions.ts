/** What a layer, tile or object is to the physics. 'none' is art, or an object that is left to your game. */
export type Meaning = 'solid' | 'ledge' | 'ladder' | 'water' | 'hazard' | 'moving-platform' | 'spawn' | 'none';

/**
 * Where a convention's words are looked for.
 * - mark: a property that is true, or any name: of a layer, group, class, type, tag, object or IntGrid value.
 * - name: any name. layer: the name or class of a layer or group. type: any other name.
 * - property: the name of a property.
 */
export type Place = 'mark' | 'name' | 'layer' | 'type' | 'property';

export interface Convention {
  readonly place: Place;
  readonly meaning: Meaning | 'slope';
  /** A likely word gives way where the level marks its collision more plainly. */
  readonly isLikely?: boolean;
  /** In lower case, singular and without separators, and parted by spaces. */
  readonly words: string;
}

/** How levels say what is what. The first row that matches wins. docs/levels.md shows this table. */
export const CONVENTIONS: readonly Convention[] = [
  {
    place: 'name',
    meaning: 'none',
    words: 'nocollision nocollide noncolliding noncollidable nonsolid notsolid enemy npc camera fake',
  },
  {
    place: 'mark',
    meaning: 'moving-platform',
    words: 'movingplatform platformmoving movingblock mobileplatform movableplatform elevator lift',
  },
  { place: 'mark', meaning: 'ladder', words: 'ladder climbable climb' },
  {
    place: 'mark',
    meaning: 'hazard',
    words: 'hazard spike lava acid deadly lethal death kill killzone deathzone danger dangerous hurt harmful trap saw',
  },
  { place: 'mark', meaning: 'water', words: 'water swim swimmable liquid' },
  {
    place: 'mark',
    meaning: 'ledge',
    words: 'oneway onesided ledge jumpthrough jumpthru passthrough dropthrough fallthrough semisolid',
  },
  { place: 'property', meaning: 'ledge', words: 'floating platform cloud toponly' },
  { place: 'property', meaning: 'none', words: 'sensor passable nocollision decoration' },
  { place: 'mark', meaning: 'slope', words: 'slope ramp' },
  { place: 'type', meaning: 'ledge', words: 'platform' },
  {
    place: 'mark',
    meaning: 'solid',
    words: 'solid collision collide collider collidable colliding collisionmap blocked blocking impassable',
  },
  { place: 'property', meaning: 'solid', words: 'wall ground floor block obstacle' },
  { place: 'property', meaning: 'spawn', words: 'player playerspawn playerstart playerspawnpoint' },
  {
    place: 'name',
    meaning: 'none',
    words:
      'background bg back backdrop behind parallax sky decoration decor deco decal detail shadow shading light ' +
      'overlay above prop coin item pickup collectible collectable gem key door trigger checkpoint text',
  },
  { place: 'name', meaning: 'solid', isLikely: true, words: 'ground floor wall ceiling terrain block obstacle' },
  {
    place: 'layer',
    meaning: 'solid',
    isLikely: true,
    words: 'platform land brick pipe bound boundary barrier static physic',
  },
  { place: 'layer', meaning: 'ladder', isLikely: true, words: 'rope vine' },
];

/** Words with other jobs than giving a meaning. docs/levels.md shows this table too. */
export const VOCABULARY = {
  /** A name made only of these, the next and fillers marks the spawn. */
  player: 'player hero mainplayer playerstart playerspawn startplayer',
  start: 'spawn spawnpoint spawner start startpoint startpos starting entrance',
  /** Passed over in names. */
  filler:
    'main level initial default point position pos location marker entity object layer tile zone area box ' +
    'rect shape left right top bottom up down mid middle center centre low high half small big large long',
  /** Properties whose text is read as a type. */
  typeProperty: 'type kind class tag collision collisiontype collider tiletype body bodytype',
  /** Where nothing at all is marked solid, a tile layer with such a name is taken. */
  lastResort: 'foreground fg main level world map stage midground middle base tile intgrid',
  /** The file name of a tile in an image collection may also name a slope by this. */
  slopeImage: 'hill',
  path: 'path route waypoint point target destination end endpoint to patrol',
  moveX: 'dx movex distancex travelx',
  moveY: 'dy movey distancey travely',
  speed: 'speed velocity movespeed',
  pause: 'pause wait waittime',
  friction: 'friction',
  ice: 'ice icy slippery',
  conveyor: 'conveyor conveyorspeed',
  bounce: 'bounce bounciness restitution',
  tag: 'surface material',
} as const;
