import type { TopicWords } from "./topic.ts";

// deno-fmt-ignore
export const WORLD_TOPICS: TopicWords[] = [
  ["politics", "politica", "impeachment general-election",
    `politics political election senator senate congress parliament democrat democratic republican voter ballot lawmaker
    prime-minister white-house presidential governor legislation coalition referendum politica elezione elettorale governo
    parlamento senato ministro partito deputato opposizione maggioranza sindaco decreto`],
  ["world affairs, geopolitics", "esteri, geopolitica", "geopolitics geopolitica foreign-policy ceasefire",
    `diplomat diplomatic sanction embassy nato united-nations treaty troop military missile airstrike refugee foreign-minister
    protester regime sanzione ambasciata esercito diplomazia`],
  ["law", "diritto, giustizia", "lawsuit supreme-court",
    `court judge attorney lawyer plaintiff defendant prosecutor verdict jury ruling statute litigation tribunale giudice
    avvocato sentenza cassazione ricorso`],
  ["crime", "cronaca nera", "homicide omicidio",
    "police murder arrested suspect sheriff detective robbery victim prison shooting polizia carabiniere arrestato rapina carcere"],
  ["business", "affari", "",
    `ceo revenue acquisition merger shareholder earnings profit layoff startup investor valuation ipo entrepreneur funding
    venture-capital azienda fatturato imprenditore impresa azionista ricavo`],
  ["economics, economy", "economia", "inflation gdp inflazione central-bank",
    "economy economist recession tariff unemployment interest-rate trade-war economic economia pil recessione disoccupazione bce"],
  ["finance, personal finance", "finanza", "personal-finance index-fund etf stock-market",
    `investing investment dividend mortgage loan retirement savings credit-card tax portfolio debt bond interest-rate budget
    investimento risparmio mutuo pensione tassa rendimento obbligazione`],
  ["marketing", "", "seo content-marketing email-marketing",
    "marketing marketer advertising branding conversion campaign audience backlink ecommerce pubblicita"],
  ["career, careers", "carriera", "job-interview cover-letter job-search",
    "career resume salary hiring recruiter employer workplace remote-work carriera colloquio stipendio curriculum"],
  ["education", "istruzione, scuola", "",
    `education student teacher classroom curriculum school university exam tuition scholarship scuola studente insegnante
    docente universita didattica esame`],
  ["science", "scienza", "",
    `scientist researcher experiment laboratory molecule hypothesis scientific peer-reviewed genome dna scienziato
    ricercatore esperimento scientifico molecola`],
  ["space, astronomy", "spazio, astronomia", "nasa astronaut spacecraft astronomy spacex exoplanet astronauta astronomia",
    `orbit telescope planet galaxy rocket lunar mars moon asteroid jupiter astronomer solar-system black-hole orbita telescopio
    pianeta galassia marte luna sonda`],
  ["physics", "fisica", "physics physicist quantum-mechanics quantum-computing quantum-information", "quantum particle electron photon relativity neutrino quantistica particella"],
  ["mathematics, math, maths", "matematica", "mathematics matematica theorem teorema",
    "math algebra calculus equation geometry matrix probability polynomial equazione geometria"],
  ["climate, climate change", "clima", "climate-change global-warming cambiamento-climatico riscaldamento-globale",
    "climate emission carbon greenhouse fossil-fuel drought wildfire clima emissione siccita"],
  ["environment", "ambiente", "biodiversity biodiversita deforestation air-quality",
    "pollution environmental recycling conservation ecosystem sustainability smog inquinamento ambientale riciclo"],
  ["energy", "energia", "renewable-energy solar-panel fotovoltaico",
    "renewable solar electricity turbine nuclear power-plant megawatt heat-pump rinnovabile eolico"],
  ["nature, wildlife", "natura", "wildlife", "species habitat predator bird insect mammal whale forest specie foresta uccello fauna"],
  ["history", "storia", "archaeologist archeologia middle-ages medioevo",
    `historian ancient empire medieval century dynasty emperor archaeological world-war historical impero secolo imperatore
    medievale antico storico`],
  ["philosophy", "filosofia", "stoicism philosopher filosofo epistemology", "philosophy ethics moral plato aristotle kant filosofia etica"],
  ["psychology", "psicologia", "psychology psicologia psychologist", "cognitive bias emotion personality behavior psicologo emozione"],
  ["religion", "religione", "theology",
    "church bible prayer jesus faith religious pope gospel scripture god chiesa preghiera vangelo gesu dio"],
  ["football, soccer", "calcio", "soccer premier-league champions-league fifa uefa calciomercato",
    `football midfielder striker goalkeeper penalty world-cup calcio gol attaccante centrocampista portiere rigore allenatore
    campionato juventus scudetto`],
  ["american football, nfl", "", "nfl quarterback touchdown", "super-bowl linebacker receiver yard interception"],
  ["basketball", "basket, pallacanestro", "basketball nba pallacanestro", "rebound dunk point-guard canestro"],
  ["tennis", "", "tennis wimbledon davis-cup tennista", "atp wta grand-slam tiebreak"],
  ["sports", "sport", "olympics olimpiadi nhl mlb",
    `tournament championship coach league athlete playoff stadium baseball hockey cricket rugby golf scored medal nascar
    torneo atleta squadra medaglia`],
  ["cars, automotive", "motori, automobili", "suv electric-vehicle auto-show",
    "car vehicle sedan horsepower automaker engine torque tesla toyota ford bmw volkswagen automobile motore vettura veicolo"],
];
