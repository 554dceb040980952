import { wordsOf } from "./vocabulary.ts";

/** Foods that are weighed or poured, so that a number before them needs a unit. */
const BULK = `
  beer broth butter buttermilk cocoa cornflour cornstarch cream flour honey milk oats oil rice salt semolina stock sugar
  syrup vinegar water wine yeast
  aceto acqua amido birra brodo burro cacao farina fecola latte mascarpone miele olio pangrattato panna parmigiano
  passata ricotta riso sale semola vino zucchero`;

const ALWAYS_COUNTED = `
  apple avocado banana carrot egg lemon lime onion orange potato shallot yolk
  albume albumi carota carote cipolla cipolle limone limoni mela mele scalogno tuorli tuorlo uova uovo`;

const ENGLISH = `
  agave allspice almond anchovy anise apple applesauce apricot artichoke arugula asparagus aubergine avocado bacon bagel
  baguette banana barley basil bass bay bean beef beet beetroot berry bicarbonate biscuit bitters blackberry blueberry
  bouillon bourbon bran brandy bread breadcrumb breast brie brioche brisket broccoli bulgur bun cabbage candy caper
  caramel cardamom carrot cashew cauliflower cayenne celery cereal chard cheddar cheese cherry chestnut chia chicken
  chickpea chile chili chilli chip chipotle chive chocolate chorizo chutney cider cilantro cinnamon clam clove coconut cod
  coffee coloring colouring cookie coriander corn cornmeal courgette couscous crab cracker cranberry crouton crumb
  cucumber cumin currant curry dashi date dill duck edamame egg eggplant espresso essence extract fennel fenugreek feta
  fig fillet fish flake flax flaxseed fries fruit garlic gelatin gelatine ghee gherkin gin ginger gochujang gouda granola
  grape grapefruit greens gruyere haddock halloumi ham harissa hazelnut herb hoisin horseradish hotsauce ice jalapeno jam
  jelly juice kale kefir ketchup kimchi kiwi lamb lard leek lemon lemongrass lentil lettuce lime liqueur lobster macaroni
  mango maple margarine marjoram marmalade marshmallow masala matcha mayo mayonnaise meat melon mince mint mirin miso
  molasses msg mushroom mussel mustard noodle nori nut nutella nutmeg oat oatmeal okra olive onion orange oregano oreo
  oyster paneer panko papaya paprika parmesan parsley parsnip paste pastry pea peach peanut pear pecan pepper peppercorn
  pepperoni pickle pineapple pistachio pita plum pomegranate pork potato powder prawn pretzel prune pumpkin puree quinoa
  radish raisin raspberry rhubarb rocket rosemary rum saffron sage sake salami salmon sardine sauce sausage scallion
  scallop seasoning seaweed seed sesame shallot sherry shortening shrimp soda sourdough soy spice spinach spray sprinkles
  sprout squash squid sriracha starch steak stevia strawberry sultana sumac sweetcorn sweetener tabasco tahini tamari
  tamarind tarragon tea tempeh tequila thigh thyme tofu tomato tortilla trout tuna turkey turmeric turnip vanilla veal
  vegetable veggie vermouth vodka walnut wasabi watercress watermelon wheat whey whiskey whisky yoghurt yogurt yolk
  zaatar zest zucchini`;

/** Singular where the plural only changes the last vowel. */
const ITALIAN = `
  acciuga aglio agnello albicocca albume alice alloro amaretto ananas aneto arachide arancia aroma asparago avena baccala
  basilico besciamella bicarbonato bietola biscotto branzino bresaola bucatini burrata caffe calamaro cannella cappero
  carciofo carne carota castagna cavolfiore cavolo cece cetriolo cicoria ciliegia cioccolato cipolla cipollina cipollotto
  cocco confettura coriandolo cotto cozza crema cumino curcuma dado dattero erba fagiolino fagiolo farfalle farro fico
  filetto finocchio fiocchi fontina formaggio fragola frutta fungo fusilli gamberetto gambero garofano gelatina ghiaccio
  gnocchi gorgonzola grana grano guanciale insalata lampone lasagna lattuga lenticchia lievito limone limoncello linguine
  liquore macinato maggiorana maiale maionese mais maizena malto mandorla manzo margarina marmellata marsala mela
  melanzana menta merluzzo mirtillo mirto mortadella mozzarella nocciola noce oliva orata orecchiette origano orzo
  paccheri pancetta pane pasta patata pecorino pelati penne pepe peperoncino peperone pera pesca pesce pesto petto pinolo
  pisello pistacchio polenta pollo polpa polpo pomodorino pomodoro porcino porro prezzemolo prosciutto provola provolone
  radicchio rigatoni robiola rosmarino rucola salame salmone salsa salsiccia salvia savoiardo scalogno scamorza sciroppo
  scorza sedano seme senape seppia sesamo sfoglia soia spaghetti speck spezia spinacio stracchino strutto succo tacchino
  tagliatelle timo tonno tuorlo uova uovo uva uvetta vaniglia vanillina verdura verza vitello vongola zafferano zenzero
  zucca zucchina zuccherini`;

const DISHES = `
  bake bites bowl brownie burger burrito cake casserole cheesecake chowder cobbler cocktail crepe crumble cupcake dal dip
  donut dumpling fajita falafel flatbread fudge granita guacamole hummus lasagne latte lemonade loaf margarita meatball
  mojito mousse muffin nachos omelet omelette paella pancake pie pizza porridge pudding quesadilla quiche ramen roast roll
  salad sandwich scone shakshuka shortbread smoothie soup spritz stew sushi taco tart toast waffle wings wrap
  amatriciana arrosto bruschetta budino caponata carbonara ciambella ciambellone cotoletta crostata focaccia frittata
  frittelle gelato minestra minestrone parmigiana piadina plumcake polpette ragu ravioli risotto scaloppine sformato
  spezzatino sugo tiramisu torta tortino vellutata zuppa`;

const ENGLISH_PLURAL = /(?:ies|es|s)$/;
const ITALIAN_ENDING = /h?i?[aeio]$/;

const BULK_FOODS = new Set(wordsOf(BULK));
const COUNTED_FOODS = new Set(wordsOf(ALWAYS_COUNTED));
const LISTED = new Set(wordsOf(`${BULK} ${ENGLISH} ${ITALIAN}`));
const DISH_WORDS = new Set(wordsOf(DISHES));
const ITALIAN_STEMS = new Set(wordsOf(ITALIAN).map((word) => word.replace(ITALIAN_ENDING, "")));

function inEnglish(list: ReadonlySet<string>, word: string): boolean {
  if (list.has(word)) return true;
  if (!ENGLISH_PLURAL.test(word)) return false;
  return [word.slice(0, -1), word.slice(0, -2), `${word.slice(0, -3)}y`].some((singular) => list.has(singular));
}

function isFood(word: string): boolean {
  const mayBeItalian = word.length > 3 && ITALIAN_ENDING.test(word);
  return inEnglish(LISTED, word) || (mayBeItalian && ITALIAN_STEMS.has(word.replace(ITALIAN_ENDING, "")));
}

export function namesFood(text: string): boolean {
  return wordsOf(text).some(isFood);
}

export function namesDish(text: string): boolean {
  return wordsOf(text).some((word) => inEnglish(DISH_WORDS, word) || isFood(word));
}

/** English ends a name on its noun and Italian starts on it; "rice cakes" and "sugar cubes" can be counted. */
export function isBulkFood(name: string): boolean {
  const words = wordsOf(name);
  const italian = words.every((word) => ITALIAN_ENDING.test(word) || word.length <= 2);
  return BULK_FOODS.has(words.at(-1) ?? "") || (italian && BULK_FOODS.has(words[0]));
}

export function isAlwaysCounted(name: string): boolean {
  const words = wordsOf(name);
  return words.length <= 2 && inEnglish(COUNTED_FOODS, words.at(-1) ?? "");
}
