import { entries } from "./vocabulary.ts";

// Everything here is in lower case and without accents, as `fold` leaves it.

export const INGREDIENT_HEADINGS = entries(`
  ingredients, ingredient, ingredient list, ingredients list, list of ingredients, recipe ingredients, the ingredients,
  all ingredients, main ingredients, you need, you'll need, you will need, what you need, what you'll need,
  what you will need, all you need, all you need is, here's what you need, here's what you'll need, what i used,
  what's in it, ingredienti, gli ingredienti, ecco gli ingredienti, lista ingredienti, lista degli ingredienti,
  occorrente, cosa serve, cosa ti serve, cosa vi serve, cosa occorre, ti servono, ti serviranno, vi servono,
  vi serviranno, dosi`);

export const STEP_HEADINGS = entries(`
  method, the method, directions, direction, instructions, instruction, cooking instructions, steps, cooking steps,
  preparation, procedure, how to, how to make, how to make it, how to make them, how to cook, what to do, to make,
  procedimento, il procedimento, preparazione, istruzioni, passaggi, esecuzione, come si fa, come si prepara,
  come preparare`);

/** Sections that hold neither ingredients nor steps. */
export const OTHER_HEADINGS = entries(`
  notes, note, recipe notes, tips, tip, nutrition, nutrition facts, nutritional information, nutrition information,
  nutritional values, nutrients, macros, equipment, tools, utensils, storage, comments, reviews, related recipes,
  similar recipes, you may also like, you might also like, tags, description, overview, details, about, summary,
  consigli, consiglio, conservazione, valori nutrizionali, strumenti, attrezzatura, commenti, presentazione,
  ricette correlate, descrizione`);

/** The parts of a dish, which head a group of ingredients. */
export const COMPONENTS = entries(`
  base, batter, crust, dough, dressing, filling, frosting, garnish, garnishes, glaze, icing, marinade, sauce, topping,
  toppings, streusel, assembly, dry ingredients, wet ingredients, dry, wet, optional, optional toppings, to serve,
  to garnish, to decorate, to finish, impasto, ripieno, farcitura, farcia, glassa, copertura, condimento, decorazione,
  guarnizione, bagna, marinatura, panatura, inoltre, ingredienti secchi, ingredienti liquidi`);

export const SHOPPING_TITLES = entries(`
  shopping, shopping list, shopping lists, shopping mode, shopping cart, grocery list, groceries, grocery, grocery haul,
  grocery run, weekly shop, food shop, to buy, things to buy, need to buy, cart, basket, your order, order summary, checkout,
  receipt, add item, clear checked, checked items, aggiungi articolo, pantry, inventory, food diary, lista della spesa, lista spesa, spesa, la spesa, da comprare, da acquistare,
  carrello, scontrino, dispensa`);

export const NUTRIENTS = entries(`
  calories, calorie, energy, protein, proteins, carbs, carb, net carbs, carbohydrate, carbohydrates, total carbohydrate,
  fat, fats, total fat, saturated fat, trans fat, saturates, fibre, fiber, dietary fiber, sugars, total sugars, sodium,
  cholesterol, potassium, calcium, iron, energia, proteine, carboidrati, grassi, grassi saturi, fibre, zuccheri, sodio,
  colesterolo`);

/** Buttons, tabs, labels and screen names of recipe apps and sites. */
export const CONTROLS = entries(`
  select all, deselect all, add all, add, edit, delete, save, saved, share, print, pin, rate, back, next, previous, done,
  close, cancel, home, search, profile, settings, menu, favorites, favourites, community, groceries, shopping list, planner, meal plan, source, video, more, show more,
  show less, see more, see all, view all, read more, metric, us, imperial, us customary, original, convert, units, scale,
  cook mode, cooking mode, start cooking, cook, jump to recipe, print recipe, save recipe, pin recipe, rate recipe,
  share recipe, edit recipe, view recipe, new recipe, recipe, recipes, my recipes, recipe details, recipe detail,
  advertisement, ad, sponsored, quantity, amount, measure, unit, name, item, items, easy, medium, hard, difficulty,
  category, cuisine, course, debug, prevent your screen from going dark, salva, condividi, stampa, modifica, indietro,
  avanti, cerca, preferiti, ricetta, ricette, pubblicita, facile, molto facile, media, difficile, difficolta, costo,
  quantita, seleziona tutto, mostra tutto, leggi tutto, salva ricetta, vai alla ricetta`);

/** How a sentence that addresses the reader begins. */
export const CALLS_TO_ACTION = entries(`
  save this, save it, save for, save the, follow for, follow me, follow us, tag a, tag someone, comment, link in bio,
  full recipe, recipe below, recipe in, let me know, try it, try this, enjoy, double tap, share this, share with, swipe,
  add to, add food, add item, add all, add ingredients, show as, create new, get ingredients, shop ingredients, salva la, salva il, salvala,
  salvalo, salva questa, seguimi, seguici, seguitemi, tagga, commenta, provala, provalo, provatela, fammi sapere,
  fatemi sapere, buon appetito, ricetta completa, aggiungi alla, aggiungi al carrello, scorri`);
