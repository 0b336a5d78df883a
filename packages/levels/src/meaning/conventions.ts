/** What a layer, tile or object is to the physics. 'none' is art, or an object that is left to your game. */
export type Meaning = 'solid' | 'ledge' | 'ladder' | 'water' | 'hazard' | 'moving-platform' | 'spawn' | 'none';

/**
 * Where a convention's words are looked for.
 * - property: the name of a property that is true.
 * - layer: the name or class of a layer or group.
 * - type: the type, name or tag of an object, a tile or an IntGrid value.
 * - tile: a property, class or tag of a tile, or the name of an IntGrid value.
 */
export type Place = 'property' | 'layer' | 'type' | 'tile';

export interface Convention {
  readonly places: readonly Place[];
  readonly meaning: Meaning | 'slope';
  /** A likely word gives way where the level marks its collision more plainly. */
  readonly isLikely?: boolean;
  /** In lower case, singular and without separators, and parted by spaces. */
  readonly words: string;
}

const ANYWHERE = ['property', 'layer', 'type'] as const;
const NAMES = ['layer', 'type'] as const;

/** How levels say what is what. The first row that matches wins. docs/levels.md shows this table. */
export const CONVENTIONS: readonly Convention[] = [
  { meaning: 'none', places: ANYWHERE, words: 'nocollision nocollide noncolliding noncollidable nonsolid notsolid' },
  { meaning: 'none', places: NAMES, words: 'enemy npc mob monster camera fake' },
  {
    meaning: 'moving-platform',
    places: ANYWHERE,
    words: 'movingplatform platformmoving movingblock mobileplatform movableplatform elevator lift',
  },
  { meaning: 'ladder', places: ANYWHERE, words: 'ladder climbable climb' },
  {
    meaning: 'none',
    places: NAMES,
    words: 'background bg backdrop parallax decoration decor deco decal shadow shading',
  },
  {
    meaning: 'hazard',
    places: ANYWHERE,
    words: 'hazard spike lava acid deadly lethal death deathzone kill killzone danger dangerous hurt harmful trap saw',
  },
  { meaning: 'hazard', places: ['layer', 'tile'], words: 'damage donttouch' },
  { meaning: 'water', places: ANYWHERE, words: 'water swim swimmable liquid' },
  {
    meaning: 'ledge',
    places: ANYWHERE,
    words: 'oneway onewayplatform onesided ledge jumpthrough jumpthru passthrough dropthrough fallthrough semisolid',
  },
  { meaning: 'ledge', places: ['property'], words: 'floating platform cloud toponly' },
  { meaning: 'none', places: ['property'], words: 'sensor passable decoration' },
  { meaning: 'slope', places: ANYWHERE, words: 'slope lslope rslope ramp' },
  { meaning: 'ledge', places: ['type'], isLikely: true, words: 'platform' },
  {
    meaning: 'solid',
    places: ANYWHERE,
    words:
      'solid collision collide collider collidable collideable colliding collisionmap blocked blocking impassable colision colisiones colisao kollision',
  },
  { meaning: 'spawn', places: ['property'], words: 'player playerspawn playerstart playerspawnpoint spawnpoint' },
  {
    meaning: 'none',
    places: NAMES,
    words:
      'back behind above overlay detail light prop coin item pickup collectible collectable gem key door exit trigger checkpoint text empty air',
  },
  { meaning: 'solid', places: ANYWHERE, isLikely: true, words: 'ground floor wall ceiling terrain block obstacle' },
  {
    meaning: 'solid',
    places: ['layer'],
    isLikely: true,
    words: 'platform land brick pipe bound boundary barrier static physic plataforma plateforme suelo chao boden',
  },
  { meaning: 'solid', places: ['tile'], isLikely: true, words: 'dirt earth stone rock brick metal' },
  { meaning: 'ladder', places: ['layer', 'tile'], isLikely: true, words: 'rope vine' },
  { meaning: 'none', places: ['layer'], words: 'sky cloud tree plant' },
];

/** Words with other jobs than giving a meaning. docs/levels.md shows this table too. */
export const VOCABULARY = {
  /** A name made only of these, the next and fillers marks the spawn. */
  player: 'player hero mainplayer playerstart playerspawn startplayer jugador jogador joueur spieler',
  start: 'spawn spawnpoint start startpoint startpos starting entrance',
  /** An object called so is never part of the level, whatever its properties. */
  actor: 'enemy npc mob monster',
  /** Passed over in names. */
  filler:
    'main level initial default point position pos location marker spawner entity object group layer tile zone area box ' +
    'rect shape left right top bottom up down mid middle center centre low high half small big large long',
  /** Properties whose text is read as a type. */
  typeProperty: 'type kind class tag collision collisiontype collider tiletype body bodytype',
  /** Texts that make a property such as `collision` or `bodyType` say solid, one-way or neither. */
  solidValue: 'static full all',
  ledgeValue: 'top up',
  emptyValue: 'dynamic passable sensor',
  /** Properties that make one side solid. The top alone is a ledge. */
  topSide: 'collideup collidetop collidesup collidestop collisionup collisiontop',
  otherSide: 'collidedown collidebottom collidesdown collidesbottom collisiondown collisionbottom',
  /** Where nothing at all is marked solid, a tile layer with such a name is taken. */
  lastResort: 'foreground fg main level world map stage midground middle base',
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
