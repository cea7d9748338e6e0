<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
<context>
    <name>Course</name>
    <message>
        <source>All lessons</source>
        <translation>Toutes les leçons</translation>
    </message>
    <message>
        <source>Heat on fractals: a short course</source>
        <translation>La chaleur sur les fractales&#xa0;: un petit cours</translation>
    </message>
    <message>
        <source>Previous lesson</source>
        <translation>Leçon précédente</translation>
    </message>
    <message>
        <source>Next lesson</source>
        <translation>Leçon suivante</translation>
    </message>
    <message>
        <source>How does heat flow through a shape that has holes of every size? These lessons show it, in moving pictures. They are for second-year students of mathematics or physics, and for anyone who has met the heat equation.</source>
        <translation>Comment la chaleur traverse-t-elle une forme percée de trous de toutes tailles&#xa0;? Ces leçons le montrent, en images animées. Elles s’adressent aux étudiants de deuxième année de mathématiques ou de physique, et à quiconque a rencontré l’équation de la chaleur.</translation>
    </message>
    <message>
        <source>Each lesson takes a few minutes. Press Next, or Page Down, to go through its stages. Where it asks a question, make your guess first. The pages work without a network, and print as handouts.</source>
        <translation>Chaque leçon prend quelques minutes. Appuyez sur Suite, ou sur Page suivante, pour en parcourir les étapes. Quand elle pose une question, faites d’abord votre pronostic. Les pages marchent sans réseau, et s’impriment en polycopiés.</translation>
    </message>
    <message>
        <source>To change an experiment, open its page in Sierpinski Heat, the program for Windows and Linux that made this course. Ask your teacher for a copy: it runs without being installed.</source>
        <translation>Pour modifier une expérience, ouvrez sa page dans Sierpinski Heat, le programme pour Windows et Linux qui a produit ce cours. Demandez-en une copie à votre enseignant&#xa0;: il fonctionne sans installation.</translation>
    </message>
</context>
<context>
    <name>Dialogs</name>
    <message>
        <source>“%1” exists. Replace it?</source>
        <translation>«&#xa0;%1&#xa0;» existe déjà. Le remplacer&#xa0;?</translation>
    </message>
</context>
<context>
    <name>Equation</name>
    <message>
        <source>%1 over %2</source>
        <translation>%1 sur&#xa0;%2</translation>
    </message>
    <message>
        <source>to the power %1</source>
        <translation>puissance&#xa0;%1</translation>
    </message>
    <message>
        <source>sub %1</source>
        <translation>indice&#xa0;%1</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Drag, or arrow keys</source>
        <translation>Glisser, ou flèches</translation>
    </message>
    <message>
        <source>Turn the view</source>
        <translation>Tourner la vue</translation>
    </message>
    <message>
        <source>Shift and drag or arrows</source>
        <translation>Maj et glisser ou flèches</translation>
    </message>
    <message>
        <source>Move the view</source>
        <translation>Déplacer la vue</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomer</translation>
    </message>
    <message>
        <source>Right drag</source>
        <translation>Glisser, bouton droit</translation>
    </message>
    <message>
        <source>Move the view; with a tool, turn it</source>
        <translation>Déplacer la vue&#xa0;; avec un outil, la tourner</translation>
    </message>
    <message>
        <source>Ctrl and arrows</source>
        <translation>Ctrl et flèches</translation>
    </message>
    <message>
        <source>Move the pointer</source>
        <translation>Déplacer le pointeur</translation>
    </message>
    <message>
        <source>Click, or Enter</source>
        <translation>Clic, ou Entrée</translation>
    </message>
    <message>
        <source>Use the tool, or switch a corner</source>
        <translation>Utiliser l’outil, ou basculer un coin</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tab</translation>
    </message>
    <message>
        <source>Go to the next control</source>
        <translation>Passer au réglage suivant</translation>
    </message>
    <message>
        <source>Escape</source>
        <translation>Échap</translation>
    </message>
    <message>
        <source>Leave the presentation</source>
        <translation>Quitter la présentation</translation>
    </message>
    <message>
        <source>Keys and mouse</source>
        <translation>Clavier et souris</translation>
    </message>
    <message>
        <source>Heat on Sierpiński simplices, by the finite volume method of Nizare Riane and Claire David (arXiv:1806.04531).</source>
        <translation>La chaleur sur les simplexes de Sierpiński, par la méthode des volumes finis de Nizare Riane et Claire David (arXiv:1806.04531).</translation>
    </message>
    <message>
        <source>About</source>
        <translation>À propos</translation>
    </message>
    <message>
        <source>B, or F5</source>
        <translation>B, ou F5</translation>
    </message>
    <message>
        <source>Play or pause, from a clicker</source>
        <translation>Lecture ou pause, à la télécommande</translation>
    </message>
    <message>
        <source>Wheel, pinch, or + and -</source>
        <translation>Molette, pincement, ou + et -</translation>
    </message>
</context>
<context>
    <name>Labels</name>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 jours</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>retirée</translation>
    </message>
    <message>
        <source>conducts ×%1</source>
        <translation>conduit ×%1</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>fr</translation>
    </message>
</context>
<context>
    <name>Legend</name>
    <message>
        <source>max %1</source>
        <translation>max %1</translation>
    </message>
    <message>
        <source>min %1</source>
        <translation>min %1</translation>
    </message>
    <message>
        <source>log scale</source>
        <translation>échelle log</translation>
    </message>
    <message>
        <source>symmetric log</source>
        <translation>log symétrique</translation>
    </message>
    <message>
        <source>%1 times</source>
        <translation>%1 fois</translation>
    </message>
    <message>
        <source>%1% of</source>
        <translation>%1 % de</translation>
    </message>
    <message>
        <source>the run&apos;s range</source>
        <translation>la plage du calcul</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Différence</translation>
    </message>
    <message>
        <source>Brightness: |ψ|²</source>
        <translation>Clarté&#xa0;: |ψ|²</translation>
    </message>
    <message>
        <source>Hue: phase</source>
        <translation>Teinte&#xa0;: phase</translation>
    </message>
    <message>
        <source>Hue: u</source>
        <translation>Teinte&#xa0;: u</translation>
    </message>
    <message>
        <source>Brightness: v</source>
        <translation>Clarté&#xa0;: v</translation>
    </message>
</context>
<context>
    <name>LevelRows</name>
    <message>
        <source>Level m</source>
        <translation>Niveau m</translation>
    </message>
    <message>
        <source>How many times the shape is cut into smaller cells.</source>
        <translation>Le nombre de fois où la forme est découpée en cellules plus petites.</translation>
    </message>
    <message>
        <source>%1 cells</source>
        <translation>%1 cellules</translation>
    </message>
    <message>
        <source>%1 vertices</source>
        <translation>%1 sommets</translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>&apos;%1&apos; is not a whole number from %2 to %3.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un entier compris entre %2 et %3.</translation>
    </message>
    <message>
        <source>The scene is too large to save: the limit is %1 MiB.</source>
        <translation>La scène est trop grosse pour être enregistrée&#xa0;: la limite est de %1 Mio.</translation>
    </message>
    <message>
        <source>The name %1 needs {frame} in it, as in heat-{frame}.png.</source>
        <translation>Le nom %1 doit contenir {frame}, comme dans heat-{frame}.png.</translation>
    </message>
    <message>
        <source>The key &apos;version&apos; is missing. A scene needs &quot;version&quot;: %1.</source>
        <translation>Il manque la clé «&#xa0;version&#xa0;». Une scène doit contenir &quot;version&quot;: %1.</translation>
    </message>
    <message>
        <source>This scene has format version %1, and this program reads up to version %2. Install a newer Sierpinski Heat.</source>
        <translation>Cette scène est au format %1, et ce programme lit jusqu’au format %2. Installez une version plus récente de Sierpinski Heat.</translation>
    </message>
    <message>
        <source>The caption has %1 characters. The limit is %2.</source>
        <translation>La légende compte %1 caractères. La limite est de %2.</translation>
    </message>
    <message>
        <source>This scene has no stages.</source>
        <translation>Cette scène n’a pas d’étapes.</translation>
    </message>
    <message>
        <source>%1 is not text in UTF-8. Save it again in that encoding.</source>
        <translation>%1 n’est pas un texte en UTF-8. Enregistrez-le de nouveau dans cet encodage.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; carries no scene. Only the pages of lessons and runs that this program wrote do.</source>
        <translation>«&#xa0;%1&#xa0;» ne contient pas de scène. Seules les pages de leçons et de calculs écrites par ce programme en ont une.</translation>
    </message>
    <message>
        <source>Explicit Euler</source>
        <translation>Euler explicite</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exact</translation>
    </message>
</context>
<context>
    <name>Overlay</name>
    <message>
        <source>Drawn as means on level %1, solved on level %2</source>
        <translation>Moyennes du niveau %1, calcul au niveau %2</translation>
    </message>
    <message>
        <source>Largest difference of cell means: %1</source>
        <translation>Écart maximal des moyennes&#xa0;: %1</translation>
    </message>
    <message>
        <source>This is level %1, while level %2 is being set up</source>
        <translation>Ceci est le niveau %1, pendant la préparation du niveau %2</translation>
    </message>
    <message>
        <source>Steady state</source>
        <translation>État stationnaire</translation>
    </message>
    <message>
        <source>Arrows grow as √flow, on level %1. The longest carries %2</source>
        <translation>Flèches en √flux, au niveau %1. La plus longue porte %2</translation>
    </message>
    <message>
        <source>Too little flows here for an arrow</source>
        <translation>Le flux est ici trop faible pour une flèche</translation>
    </message>
    <message>
        <source>Walkers on level %1: %2 of %3 are left</source>
        <translation>Marcheurs au niveau %1&#xa0;: il en reste %2 sur %3</translation>
    </message>
    <message>
        <source>%1, and %2 drawn</source>
        <translation>%1, dont %2 dessinés</translation>
    </message>
    <message>
        <source>These sides touch, so R falls to 0 as m grows</source>
        <translation>Ces côtés se touchent&#xa0;: R tend vers 0 quand m croît</translation>
    </message>
    <message>
        <source>Time in the shape&apos;s own unit</source>
        <translation>Temps dans l’unité propre à la forme</translation>
    </message>
    <message>
        <source>Time in the material&apos;s unit</source>
        <translation>Temps dans l’unité du matériau</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Time in the shape&apos;s own unit: speeds do not compare</source>
        <translation>Temps dans l’unité propre de la forme&#xa0;: les vitesses ne se comparent pas</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>k = %1 and a partial step</source>
        <translation>k = %1 et un pas partiel</translation>
    </message>
    <message>
        <source>“%1” minus “%2”</source>
        <translation>«&#xa0;%1&#xa0;» moins «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>The step is past the stability limit</source>
        <translation>Le pas dépasse la limite de stabilité</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Résistance</translation>
    </message>
    <message>
        <source>Time in the shape&apos;s own unit: each level is sped up by %1</source>
        <translation>Temps dans l’unité propre de la forme&#xa0;: chaque niveau est accéléré d’un facteur %1</translation>
    </message>
    <message>
        <source>The step is past the paper&apos;s bound, but stable</source>
        <translation>Le pas dépasse la borne de l’article, mais reste stable</translation>
    </message>
    <message>
        <source>What is dashed is only hidden: heat still flows through it</source>
        <translation>Ce qui est en pointillé est seulement masqué&#xa0;: la chaleur y passe toujours</translation>
    </message>
    <message>
        <source>Only hidden, and heat still flows through: %1</source>
        <translation>Seulement masqué, la chaleur y passe toujours&#xa0;: %1</translation>
    </message>
    <message>
        <source>No path joins the two places</source>
        <translation>Aucun chemin ne relie les deux endroits</translation>
    </message>
    <message>
        <source>A material of level %1 is finer than the cells, and has no effect yet</source>
        <translation>Un matériau de niveau %1 est plus fin que les cellules, et reste sans effet</translation>
    </message>
    <message>
        <source>A longer arrow carries more</source>
        <translation>Une flèche plus longue transporte davantage</translation>
    </message>
</context>
<context>
    <name>Pins</name>
    <message>
        <source>max %1</source>
        <translation>max %1</translation>
    </message>
    <message>
        <source>min %1</source>
        <translation>min %1</translation>
    </message>
    <message>
        <source>power %1</source>
        <translation>puissance %1</translation>
    </message>
    <message>
        <source>on at t = %1</source>
        <translation>allumé à t = %1</translation>
    </message>
    <message>
        <source>no cell to heat</source>
        <translation>aucune cellule à chauffer</translation>
    </message>
    <message>
        <source>cooler, now off</source>
        <translation>refroidisseur, éteint</translation>
    </message>
    <message>
        <source>heater, now off</source>
        <translation>chauffage, éteint</translation>
    </message>
    <message>
        <source>start</source>
        <translation>départ</translation>
    </message>
</context>
<context>
    <name>Pointer</name>
    <message>
        <source>Mean of %1 cells</source>
        <translation>Moyenne de %1 cellules</translation>
    </message>
    <message>
        <source>Click to measure %1</source>
        <translation>Cliquez pour mesurer %1</translation>
    </message>
    <message>
        <source>Click to remove it</source>
        <translation>Cliquez pour l’enlever</translation>
    </message>
    <message>
        <source>Click to begin with: %1</source>
        <translation>Cliquez pour commencer par&#xa0;: %1</translation>
    </message>
    <message>
        <source>Now click another place</source>
        <translation>Cliquez maintenant sur un autre endroit</translation>
    </message>
    <message>
        <source>Click to hide %1</source>
        <translation>Cliquez pour masquer %1</translation>
    </message>
    <message>
        <source>Click to switch it on or off</source>
        <translation>Cliquez pour allumer ou éteindre</translation>
    </message>
    <message>
        <source>Click to restore %1</source>
        <translation>Cliquez pour rétablir %1</translation>
    </message>
    <message>
        <source>Click to remove %1</source>
        <translation>Cliquez pour retirer %1</translation>
    </message>
    <message>
        <source>Click to make %1 conduct ×%2</source>
        <translation>Cliquez pour que %1 conduise ×%2</translation>
    </message>
    <message>
        <source>Phase: %1 π</source>
        <translation>Phase&#xa0;: %1 π</translation>
    </message>
</context>
<context>
    <name>Slides</name>
    <message>
        <source>What do you think?</source>
        <translation>Qu’en pensez-vous&#xa0;?</translation>
    </message>
</context>
<context>
    <name>Slope</name>
    <message>
        <source>Slope %1</source>
        <translation>Pente %1</translation>
    </message>
    <message>
        <source>Slope of the logarithm: %1</source>
        <translation>Pente du logarithme&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>WebLesson</name>
    <message>
        <source>Watch</source>
        <translation>Observer</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Pourquoi</translation>
    </message>
    <message>
        <source>Try, in the program Sierpinski Heat</source>
        <translation>Essayer, dans le programme Sierpinski Heat</translation>
    </message>
    <message>
        <source>Try</source>
        <translation>Essayer</translation>
    </message>
</context>
<context>
    <name>WebModel</name>
    <message>
        <source>Mean of %1 cells</source>
        <translation>Moyenne de %1 cellules</translation>
    </message>
</context>
<context>
    <name>WebPage</name>
    <message>
        <source>This level has more cells than a page can hold. Each drawn cell is the mean of several.</source>
        <translation>Ce niveau a plus de cellules qu’une page n’en contient. Chaque cellule dessinée est la moyenne de plusieurs.</translation>
    </message>
    <message>
        <source>The picture. Drag or use the arrow keys to turn it, + and − to zoom, and C to read the next cell.</source>
        <translation>L’image. Faites-la glisser ou utilisez les flèches pour la tourner, + et − pour zoomer, et C pour lire la cellule suivante.</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Back to the start</source>
        <translation>Revenir au début</translation>
    </message>
    <message>
        <source>One frame back</source>
        <translation>Une image en arrière</translation>
    </message>
    <message>
        <source>One frame forward</source>
        <translation>Une image en avant</translation>
    </message>
    <message>
        <source>Steady state</source>
        <translation>État stationnaire</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Ligne du temps</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Zoomer</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Dézoomer</translation>
    </message>
    <message>
        <source>Reset the view</source>
        <translation>Rétablir la vue</translation>
    </message>
    <message>
        <source>To change the experiment, open this file in the program Sierpinski Heat.</source>
        <translation>Pour modifier l’expérience, ouvrez ce fichier dans le programme Sierpinski Heat.</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suite</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Montrer</translation>
    </message>
    <message>
        <source>Marked steps</source>
        <translation>Pas repérés</translation>
    </message>
    <message>
        <source>The lesson&apos;s text</source>
        <translation>Le texte de la leçon</translation>
    </message>
    <message>
        <source>These are still pictures, because this browser cannot play the page. Open this file in a more recent one.</source>
        <translation>Ces images sont fixes, car ce navigateur ne peut pas animer la page. Ouvrez ce fichier dans un navigateur plus récent.</translation>
    </message>
    <message>
        <source>Point at a cell, or tap it, for its value. After a click or a tap on the picture, you can zoom it and turn a solid.</source>
        <translation>Pointez ou touchez une cellule pour lire sa valeur. Après avoir cliqué ou touché l’image, vous pouvez zoomer et faire tourner un solide.</translation>
    </message>
    <message>
        <source>Keys: Page Down goes on, Space plays, comma and full stop step, V resets the view.</source>
        <translation>Touches&#xa0;: Page suivante avance, Espace lance la lecture, virgule et point vont image par image, V rétablit la vue.</translation>
    </message>
    <message>
        <source>Stage %1</source>
        <translation>Étape&#xa0;%1</translation>
    </message>
    <message>
        <source>These are still pictures, because this page&apos;s script is blocked here, as it is by many course sites and previews. To play it, open it from a link in a web browser. On a computer, you can also download the file and open that.</source>
        <translation>Ces images sont fixes, car le script de cette page est bloqué ici, comme sur beaucoup de sites de cours et d’aperçus. Pour l’animer, ouvrez-la par un lien dans un navigateur. Sur un ordinateur, vous pouvez aussi télécharger le fichier et l’ouvrir.</translation>
    </message>
    <message>
        <source>What do you think?</source>
        <translation>Qu’en pensez-vous&#xa0;?</translation>
    </message>
    <message>
        <source>The explanation comes after the last question.</source>
        <translation>L’explication vient après la dernière question.</translation>
    </message>
    <message>
        <source>You have changed the experiment. For the sentence of this stage, move the slider back to %1.</source>
        <translation>Vous avez modifié l’expérience. Pour la phrase de cette étape, ramenez le curseur à %1.</translation>
    </message>
    <message>
        <source>The plot comes with the answer.</source>
        <translation>Le graphique viendra avec la réponse.</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Chargement…</translation>
    </message>
</context>
<context>
    <name>sierpinski::Chart</name>
    <message>
        <source>Log x</source>
        <translation>Log x</translation>
    </message>
    <message>
        <source>Log y</source>
        <translation>Log y</translation>
    </message>
    <message>
        <source>A logarithmic horizontal axis.</source>
        <translation>Un axe horizontal logarithmique.</translation>
    </message>
    <message>
        <source>A logarithmic vertical axis.</source>
        <translation>Un axe vertical logarithmique.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Enregistrer…</translation>
    </message>
    <message>
        <source>Save the plot</source>
        <translation>Enregistrer le graphique</translation>
    </message>
    <message>
        <source>Save this plot as PNG, PDF or SVG, or its numbers as CSV.</source>
        <translation>Enregistrer cette courbe en PNG, PDF ou SVG, ou ses valeurs en CSV.</translation>
    </message>
    <message>
        <source>Drag along a curve to measure its slope.</source>
        <translation>Faites glisser le long d’une courbe pour mesurer sa pente.</translation>
    </message>
</context>
<context>
    <name>sierpinski::ConvergenceTab</name>
    <message>
        <source>Error against</source>
        <translation>Erreur selon</translation>
    </message>
    <message>
        <source>The paper&apos;s norm: the L² error at the time when it is largest.</source>
        <translation>La norme de l’article&#xa0;: l’erreur L² à l’instant où elle est la plus grande.</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Mesure en cours…</translation>
    </message>
    <message>
        <source>The errors are too small to show an order.</source>
        <translation>Les erreurs sont trop petites pour donner un ordre.</translation>
    </message>
    <message>
        <source>Observed orders, from each point to the next: %1</source>
        <translation>Ordres observés, d’un point au suivant&#xa0;: %1</translation>
    </message>
    <message>
        <source>The line marks the level in use, m = %1.</source>
        <translation>Le trait marque le niveau en cours, m = %1.</translation>
    </message>
</context>
<context>
    <name>sierpinski::EquationStrip</name>
    <message>
        <source>The equation that is solved</source>
        <translation>L’équation résolue</translation>
    </message>
    <message>
        <source>Choose another equation.</source>
        <translation>Choisir une autre équation.</translation>
    </message>
    <message>
        <source>Change this boundary value.</source>
        <translation>Modifier cette valeur au bord.</translation>
    </message>
    <message>
        <source>Change this source.</source>
        <translation>Modifier cette source.</translation>
    </message>
    <message>
        <source>Change this diffusivity.</source>
        <translation>Modifier cette diffusivité.</translation>
    </message>
    <message>
        <source>Add a term of your own.</source>
        <translation>Ajouter votre propre terme.</translation>
    </message>
</context>
<context>
    <name>sierpinski::ExportDialog</name>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Frame to preview</source>
        <translation>Image de l’aperçu</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Cancel or close</source>
        <translation>Annuler ou fermer</translation>
    </message>
    <message>
        <source>Cancelled. No file was changed.</source>
        <translation>Annulé. Aucun fichier n’a été modifié.</translation>
    </message>
    <message>
        <source>The preview will take about %1.</source>
        <translation>L’aperçu prendra environ %1.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Export en cours…</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>«&#xa0;%1&#xa0;» est enregistré.</translation>
    </message>
    <message>
        <source>Exporting: about %1 left</source>
        <translation>Export&#xa0;: encore %1 environ</translation>
    </message>
    <message>
        <source>Each of the %1 lessons becomes a web page, in the folder of this index. They play in any browser, without a network.</source>
        <translation>Chacune des %1 leçons devient une page web, dans le dossier de cet index. Elles s’animent dans un navigateur, sans réseau.</translation>
    </message>
</context>
<context>
    <name>sierpinski::ExportForm</name>
    <message>
        <source>Picture</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Contact sheet</source>
        <translation>Planche</translation>
    </message>
    <message>
        <source>Animation</source>
        <translation>Animation</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Données</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Parcourir…</translation>
    </message>
    <message>
        <source>Export to</source>
        <translation>Exporter vers</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombre</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clair</translation>
    </message>
    <message>
        <source>Transparent, for dark slides</source>
        <translation>Transparent, pour fond sombre</translation>
    </message>
    <message>
        <source>Transparent, for paper</source>
        <translation>Transparent, pour le papier</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Fond</translation>
    </message>
    <message>
        <source>Colour bar and labels</source>
        <translation>Barre et étiquettes</translation>
    </message>
    <message>
        <source>To t</source>
        <translation>À t</translation>
    </message>
    <message>
        <source>Time axis</source>
        <translation>Axe du temps</translation>
    </message>
    <message>
        <source>A PNG carries its scene, and can be opened again. PDF and SVG stay sharp in print.</source>
        <translation>Un PNG contient sa scène, et peut être rouvert. PDF et SVG restent nets à l’impression.</translation>
    </message>
    <message>
        <source>Size in print</source>
        <translation>Taille imprimée</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Légende</translation>
    </message>
    <message>
        <source>One plain line under the picture.</source>
        <translation>Une ligne de texte brut sous l’image.</translation>
    </message>
    <message>
        <source>%1 × %2 cm in print</source>
        <translation>%1 × %2 cm sur papier</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Page web</translation>
    </message>
    <message>
        <source>The whole course</source>
        <translation>Le cours entier</translation>
    </message>
    <message>
        <source>A web page has a background.</source>
        <translation>Une page web a un fond.</translation>
    </message>
    <message>
        <source>Sweep: side by side</source>
        <translation>Balayage&#xa0;: côte à côte</translation>
    </message>
    <message>
        <source>Sweep: film</source>
        <translation>Balayage&#xa0;: film</translation>
    </message>
    <message>
        <source>Sweep: plot or table</source>
        <translation>Balayage&#xa0;: courbe ou tableau</translation>
    </message>
    <message>
        <source>Sweep: web page</source>
        <translation>Balayage&#xa0;: page web</translation>
    </message>
    <message>
        <source>A contact sheet puts several steps side by side. A sweep goes through several values of a number.</source>
        <translation>Une planche contact met plusieurs pas côte à côte. Un balayage parcourt plusieurs valeurs d’un nombre.</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Balayage</translation>
    </message>
    <message>
        <source>A parameter or an option, with its first value, its last and their count, as in r=0:100:21, or with a list, as in level=3,4,5.</source>
        <translation>Un paramètre ou une option, avec sa première valeur, sa dernière et leur nombre, comme r=0:100:21, ou avec une liste, comme level=3,4,5.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>No probe is pinned.</source>
        <translation>Aucune sonde n’est posée.</translation>
    </message>
    <message>
        <source>A plot has a background.</source>
        <translation>Un graphique a un fond.</translation>
    </message>
    <message>
        <source>Lesson: slides</source>
        <translation>Leçon&#xa0;: diapositives</translation>
    </message>
    <message>
        <source>Lesson: film</source>
        <translation>Leçon&#xa0;: film</translation>
    </message>
    <message>
        <source>This scene is no lesson.</source>
        <translation>Cette scène n’est pas une leçon.</translation>
    </message>
    <message>
        <source>A slide has a background.</source>
        <translation>Une diapositive a un fond.</translation>
    </message>
</context>
<context>
    <name>sierpinski::FractalView</name>
    <message>
        <source>Picture of the heat</source>
        <translation>Image de la chaleur</translation>
    </message>
    <message>
        <source>Arrow keys turn the view, or move the tool; + and - zoom.</source>
        <translation>Les flèches tournent la vue ou déplacent l’outil&#xa0;; + et - zooment.</translation>
    </message>
</context>
<context>
    <name>sierpinski::Gallery</name>
    <message>
        <source>Lessons</source>
        <translation>Leçons</translation>
    </message>
    <message>
        <source>Page Down goes through the stages of a lesson, and then on to the next one.</source>
        <translation>Page suivante parcourt les étapes d’une leçon, puis passe à la suivante.</translation>
    </message>
    <message>
        <source>Gallery</source>
        <translation>Galerie</translation>
    </message>
    <message>
        <source>Click a scene to play it. You can change everything in it.</source>
        <translation>Cliquez sur une scène pour la lancer. Vous pouvez tout y changer.</translation>
    </message>
</context>
<context>
    <name>sierpinski::HistoryTab</name>
    <message>
        <source>Curves</source>
        <translation>Courbes</translation>
    </message>
    <message>
        <source>Which curves the plot shows.</source>
        <translation>Les courbes que montre le graphique.</translation>
    </message>
    <message>
        <source>No probe is pinned.</source>
        <translation>Aucune sonde n’est posée.</translation>
    </message>
</context>
<context>
    <name>sierpinski::LessonCard</name>
    <message>
        <source>Watch</source>
        <translation>Observer</translation>
    </message>
    <message>
        <source>Try</source>
        <translation>Essayer</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Pourquoi</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Equation</source>
        <translation>Équation</translation>
    </message>
    <message>
        <source>Show the lesson&apos;s text (E).</source>
        <translation>Afficher le texte de la leçon (E).</translation>
    </message>
    <message>
        <source>Back (Page Up)</source>
        <translation>Revenir (Page précédente)</translation>
    </message>
    <message>
        <source>On to the next stage or lesson (Page Down)</source>
        <translation>Passer à l’étape ou à la leçon suivante (Page suivante)</translation>
    </message>
    <message>
        <source>What do you think?</source>
        <translation>Qu’en pensez-vous&#xa0;?</translation>
    </message>
    <message>
        <source>Why: after the last question</source>
        <translation>Pourquoi&#xa0;: après la dernière question</translation>
    </message>
</context>
<context>
    <name>sierpinski::LessonEditor</name>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Observer</translation>
    </message>
    <message>
        <source>Try</source>
        <translation>Essayer</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Pourquoi</translation>
    </message>
    <message>
        <source>Equation</source>
        <translation>Équation</translation>
    </message>
    <message>
        <source>In a little of TeX, such as %1</source>
        <translation>Avec un peu de TeX, par exemple %1</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Question</translation>
    </message>
    <message>
        <source>Sentence</source>
        <translation>Phrase</translation>
    </message>
    <message>
        <source>The name of the whole lesson</source>
        <translation>Le nom de toute la leçon</translation>
    </message>
    <message>
        <source>If you ask one, this stage first waits at its start</source>
        <translation>Si vous en posez une, cette étape attend d’abord à son début</translation>
    </message>
    <message>
        <source>What the picture of this stage shows</source>
        <translation>Ce que montre l’image de cette étape</translation>
    </message>
    <message>
        <source>Equation and text</source>
        <translation>Équation et texte</translation>
    </message>
    <message>
        <source>Stand still</source>
        <translation>Arrêt sur image</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Saved in the folder that is offered, it appears among the lessons.</source>
        <translation>Enregistrée dans le dossier proposé, elle apparaît parmi les leçons.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Show the lesson as the class will see it.</source>
        <translation>Montrer la leçon telle que la classe la verra.</translation>
    </message>
    <message>
        <source>Slider on the web page</source>
        <translation>Curseur de la page web</translation>
    </message>
    <message>
        <source>What students can change in this stage of the lesson&apos;s web page, such as level=3,4,5 or r=0:100:11.</source>
        <translation>Ce que les étudiants peuvent changer à cette étape de la page web de la leçon, par exemple level=3,4,5 ou r=0:100:11.</translation>
    </message>
    <message>
        <source>Try on the web page</source>
        <translation>À essayer sur la page web</translation>
    </message>
    <message>
        <source>The stage shows the moment at which you leave the timeline. Otherwise it plays, and its slide shows End T.</source>
        <translation>L’étape montre l’instant où vous laissez la frise du temps. Sinon, elle se déroule, et sa diapositive montre l’instant Fin T.</translation>
    </message>
</context>
<context>
    <name>sierpinski::MainWindow</name>
    <message>
        <source>The previous scene is kept.</source>
        <translation>La scène précédente est conservée.</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>L’image est dans le presse-papiers.</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>«&#xa0;%1&#xa0;» est enregistré.</translation>
    </message>
    <message>
        <source>An export is still running. Give it up?</source>
        <translation>Un export est encore en cours. L’abandonner&#xa0;?</translation>
    </message>
    <message>
        <source>The language changes when the export is closed.</source>
        <translation>La langue changera à la fermeture de l’export.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Some work is not saved. If you log off now, it will be offered to you when you next open the program.</source>
        <translation>Une partie du travail n’est pas enregistrée. Si vous fermez la session maintenant, elle vous sera proposée à la prochaine ouverture du programme.</translation>
    </message>
    <message>
        <source>Some work is not saved, and will be lost if you log off now.</source>
        <translation>Une partie du travail n’est pas enregistrée, et sera perdue si vous fermez la session maintenant.</translation>
    </message>
    <message>
        <source>Log off</source>
        <translation>Fermer la session</translation>
    </message>
    <message>
        <source>The scene that you left is kept under File → Unsaved scenes.</source>
        <translation>La scène que vous quittez est gardée sous Fichier → Scènes non enregistrées.</translation>
    </message>
</context>
<context>
    <name>sierpinski::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>Éditio&amp;n</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Lecture</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Outils</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>L&amp;eçons</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;ide</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>&amp;Save the scene</source>
        <translation>&amp;Enregistrer la scène</translation>
    </message>
    <message>
        <source>Save the scene &amp;as…</source>
        <translation>Enregistrer la scène &amp;sous…</translation>
    </message>
    <message>
        <source>Save a scree&amp;nshot…</source>
        <translation>Enregistrer une &amp;capture…</translation>
    </message>
    <message>
        <source>Export a &amp;picture…</source>
        <translation>Exporter une &amp;image…</translation>
    </message>
    <message>
        <source>Export a &amp;contact sheet…</source>
        <translation>Exporter une &amp;planche…</translation>
    </message>
    <message>
        <source>Export an ani&amp;mation…</source>
        <translation>Exporter une &amp;animation…</translation>
    </message>
    <message>
        <source>Export &amp;data…</source>
        <translation>Exporter des &amp;données…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Annuler&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Copy the picture</source>
        <translation>&amp;Copier l’image</translation>
    </message>
    <message>
        <source>&amp;Reset the view</source>
        <translation>&amp;Recadrer la vue</translation>
    </message>
    <message>
        <source>One level &amp;finer</source>
        <translation>Un niveau plus &amp;fin</translation>
    </message>
    <message>
        <source>One level &amp;coarser</source>
        <translation>Un niveau plus &amp;grossier</translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation>Thème &amp;clair</translation>
    </message>
    <message>
        <source>&amp;Presentation</source>
        <translation>&amp;Présentation</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation>&amp;Lecture ou pause</translation>
    </message>
    <message>
        <source>One step &amp;forward</source>
        <translation>Un pas en a&amp;vant</translation>
    </message>
    <message>
        <source>One step &amp;back</source>
        <translation>Un pas en a&amp;rrière</translation>
    </message>
    <message>
        <source>Back to the &amp;start</source>
        <translation>Retour au &amp;début</translation>
    </message>
    <message>
        <source>&amp;Next lesson</source>
        <translation>Leçon &amp;suivante</translation>
    </message>
    <message>
        <source>&amp;Previous lesson</source>
        <translation>Leçon &amp;précédente</translation>
    </message>
    <message>
        <source>&amp;Keys and mouse</source>
        <translation>&amp;Clavier et souris</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>À &amp;propos</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Celle du système</translation>
    </message>
    <message>
        <source>Show or hide the &amp;side bar</source>
        <translation>Afficher ou masquer le pa&amp;nneau latéral</translation>
    </message>
    <message>
        <source>&amp;Go to a time or step</source>
        <translation>Aller à un &amp;instant ou à un pas</translation>
    </message>
    <message>
        <source>Go to the stead&amp;y state</source>
        <translation>Aller à l’état stationna&amp;ire</translation>
    </message>
    <message>
        <source>Export a &amp;web page…</source>
        <translation>Exporter une page &amp;web…</translation>
    </message>
    <message>
        <source>&amp;Export the course…</source>
        <translation>E&amp;xporter le cours…</translation>
    </message>
    <message>
        <source>&amp;Take up or put down the brush</source>
        <translation>&amp;Prendre ou poser le pinceau</translation>
    </message>
    <message>
        <source>&amp;Begin or end the experiments</source>
        <translation>&amp;Commencer ou terminer les expériences</translation>
    </message>
    <message>
        <source>Next &amp;stage</source>
        <translation>É&amp;tape suivante</translation>
    </message>
    <message>
        <source>Previous s&amp;tage</source>
        <translation>Ét&amp;ape précédente</translation>
    </message>
    <message>
        <source>Show or &amp;hide the lesson&apos;s text</source>
        <translation>Afficher ou &amp;masquer le texte de la leçon</translation>
    </message>
    <message>
        <source>Parameter &amp;up</source>
        <translation>A&amp;ugmenter le paramètre</translation>
    </message>
    <message>
        <source>Parameter &amp;down</source>
        <translation>&amp;Diminuer le paramètre</translation>
    </message>
    <message>
        <source>&amp;Another parameter</source>
        <translation>&amp;Autre paramètre</translation>
    </message>
    <message>
        <source>Export a s&amp;weep…</source>
        <translation>Exporter un &amp;balayage…</translation>
    </message>
    <message>
        <source>Open from the &amp;gallery…</source>
        <translation>Ouvrir depuis la &amp;galerie…</translation>
    </message>
    <message>
        <source>&amp;All lessons…</source>
        <translation>Toutes les &amp;leçons…</translation>
    </message>
    <message>
        <source>Export this lesson as sl&amp;ides…</source>
        <translation>Exporter cette leçon en &amp;diapositives…</translation>
    </message>
    <message>
        <source>Export this lesson as a &amp;film…</source>
        <translation>Exporter cette leçon en &amp;film…</translation>
    </message>
    <message>
        <source>&amp;Write a new lesson</source>
        <translation>Écri&amp;re une nouvelle leçon</translation>
    </message>
    <message>
        <source>E&amp;dit this lesson</source>
        <translation>Modifier &amp;cette leçon</translation>
    </message>
    <message>
        <source>&amp;Unsaved scenes…</source>
        <translation>Scènes &amp;non enregistrées…</translation>
    </message>
</context>
<context>
    <name>sierpinski::Message</name>
    <message>
        <source>Two columns are named &apos;%1&apos;.</source>
        <translation>Deux colonnes s’appellent «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>No header names the columns &apos;address&apos; and &apos;u&apos;. The file starts with &apos;%1&apos;.</source>
        <translation>Aucun en-tête ne nomme les colonnes «&#xa0;address&#xa0;» et «&#xa0;u&#xa0;». Le fichier commence par «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The row has more fields than the header. Write decimals like 0.5, or put them in quotes.</source>
        <translation>La ligne a plus de champs que l’en-tête. Écrivez les décimaux comme 0.5, ou mettez-les entre guillemets.</translation>
    </message>
    <message>
        <source>The row has no address.</source>
        <translation>La ligne n’a pas d’adresse.</translation>
    </message>
    <message>
        <source>Cell %1 was already given on line %2.</source>
        <translation>La cellule %1 figure déjà à la ligne %2.</translation>
    </message>
    <message>
        <source>The table ends without cell %1. It has %2 of the %3 cells of level %4.</source>
        <translation>Le tableau se termine sans la cellule %1. Il contient %2 des %3 cellules du niveau %4.</translation>
    </message>
    <message>
        <source>Cell %1 is of level %2, but the first row is of level %3.</source>
        <translation>La cellule %1 est de niveau %2, mais la première ligne est de niveau %3.</translation>
    </message>
    <message>
        <source>The table has no rows below its header.</source>
        <translation>Le tableau n’a aucune ligne sous son en-tête.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The formula has no finite value in cell %1.</source>
        <translation>La formule n’a pas de valeur finie dans la cellule %1.</translation>
    </message>
    <message>
        <source>The formula has no finite value at vertex %1.</source>
        <translation>La formule n’a pas de valeur finie au sommet %1.</translation>
    </message>
    <message>
        <source>At position %1 of the formula: %2</source>
        <translation>À la position %1 de la formule&#xa0;: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not expected here. Write a formula like 2*exp(-x^2).</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas attendu ici. Écrivez une formule comme 2*exp(-x^2).</translation>
    </message>
    <message>
        <source>The formula has %1 characters. The limit is %2.</source>
        <translation>La formule compte %1 caractères. La limite est %2.</translation>
    </message>
    <message>
        <source>a value is missing.</source>
        <translation>il manque une valeur.</translation>
    </message>
    <message>
        <source>&apos;?&apos; needs a &apos;:&apos;, as in x&lt;0.5 ? 1 : 0.</source>
        <translation>« ? » demande un « : », comme dans x&lt;0.5 ? 1 : 0.</translation>
    </message>
    <message>
        <source>a function needs brackets, as in %1(x).</source>
        <translation>une fonction demande des parenthèses, comme dans %1(x).</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a finite number. Write one like 0.5, 0,5 or 5e-6.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre fini. Écrivez par exemple 0.5, 0,5 ou 5e-6.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; can be read in two ways. Write %2 or %3.</source>
        <translation>«&#xa0;%1&#xa0;» peut se lire de deux façons. Écrivez %2 ou %3.</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>c’est un dossier</translation>
    </message>
    <message>
        <source>it is read-only</source>
        <translation>il est en lecture seule</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>son dossier n’existe pas</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>Impossible d’écrire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>le disque est plein</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address: use the letters A to %2, as in ABB.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une adresse&#xa0;: utilisez les lettres de A à %2, comme dans ABB.</translation>
    </message>
    <message>
        <source>The address &quot;%1&quot; has %2 letters: use at most %3, as in %4.</source>
        <translation>L’adresse «&#xa0;%1&#xa0;» compte %2 lettres&#xa0;: utilisez-en au plus %3, comme dans %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a vertex: write an address, a dot and a corner from A to %2, as in ABB.A.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un sommet&#xa0;: écrivez une adresse, un point et un coin de A à %2, comme dans ABB.A.</translation>
    </message>
    <message>
        <source>Level %1 has no mode %2: use 1 to %3.</source>
        <translation>Le niveau %1 n’a pas de mode %2&#xa0;: choisissez de 1 à %3.</translation>
    </message>
    <message>
        <source>The field has %1 values, but %2 are needed.</source>
        <translation>Le champ a %1 valeurs, mais il en faut %2.</translation>
    </message>
    <message>
        <source>Level %1 is out of range: with %2 corners, use 0 to %3.</source>
        <translation>Le niveau %1 est hors limites&#xa0;: avec %2 coins, choisissez de 0 à %3.</translation>
    </message>
    <message>
        <source>A simplex cannot have %1 corners: use %2 to %3.</source>
        <translation>Un simplexe ne peut pas avoir %1 coins&#xa0;: choisissez de %2 à %3.</translation>
    </message>
    <message>
        <source>The time cannot be %1: use 0 or more, such as 0.1.</source>
        <translation>Le temps ne peut pas valoir %1&#xa0;: choisissez 0 ou plus, par exemple 0.1.</translation>
    </message>
    <message>
        <source>The step cannot be %1: use more than 0, such as 1e-5.</source>
        <translation>Le pas ne peut pas valoir %1&#xa0;: choisissez plus que 0, par exemple 1e-5.</translation>
    </message>
    <message>
        <source>Reaching t = %1 in steps of %2 takes too many of them: use a step of at least %3, or the exact scheme.</source>
        <translation>Atteindre t = %1 par pas de %2 en demande trop&#xa0;: prenez un pas d’au moins %3, ou le schéma exact.</translation>
    </message>
    <message>
        <source>The key &apos;%1&apos; is given twice.</source>
        <translation>La clé «&#xa0;%1&#xa0;» figure deux fois.</translation>
    </message>
    <message>
        <source>Give at most %1 values.</source>
        <translation>Donnez au plus %1 valeurs.</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON, near &apos;%2&apos;. Check its commas, quotes and brackets.</source>
        <translation>La ligne %1 n’est pas du JSON valide, près de «&#xa0;%2&#xa0;». Vérifiez ses virgules, guillemets et crochets.</translation>
    </message>
    <message>
        <source>Brackets are nested more than %1 deep.</source>
        <translation>Les crochets sont imbriqués sur plus de %1 niveaux.</translation>
    </message>
    <message>
        <source>This must be a list in [ ].</source>
        <translation>Il faut ici une liste entre [ ].</translation>
    </message>
    <message>
        <source>This must be keys and values in { }.</source>
        <translation>Il faut ici des clés et des valeurs entre { }.</translation>
    </message>
    <message>
        <source>The key &apos;%1&apos; is unknown. The keys here are: %2.</source>
        <translation>La clé «&#xa0;%1&#xa0;» est inconnue. Les clés possibles ici sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is unknown. Use one of: %2.</source>
        <translation>«&#xa0;%1&#xa0;» est inconnu. Choisissez parmi&#xa0;: %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is too large. Use a temperature from -1e100 to 1e100.</source>
        <translation>«&#xa0;%1&#xa0;» est trop grand. Choisissez une température entre -1e100 et 1e100.</translation>
    </message>
    <message>
        <source>A run holds at most %1 touches.</source>
        <translation>Un calcul contient au plus %1 touches de pinceau.</translation>
    </message>
    <message>
        <source>%1 values do not fill a level. The next level has %2 cells.</source>
        <translation>%1 valeurs ne remplissent pas un niveau. Le niveau suivant compte %2 cellules.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a corner and its condition. Use A to %2, as in A=1 or B=insulated.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un coin avec sa condition. Utilisez A à %2, comme dans A=1 ou B=insulated.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a colour range. Use frame, run, or LOW:HIGH such as 0:1.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une plage de couleurs. Utilisez frame, run, ou BAS:HAUT comme 0:1.</translation>
    </message>
    <message>
        <source>Give three numbers, as in 0.1,0,0.</source>
        <translation>Donnez trois nombres, comme dans 0.1,0,0.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is out of range. Use a number from %2 to %3.</source>
        <translation>«&#xa0;%1&#xa0;» est hors limites. Choisissez un nombre entre %2 et %3.</translation>
    </message>
    <message>
        <source>Level %1 needs about %2 MiB of memory, and %3 MiB are free. Choose a lower level.</source>
        <translation>Le niveau %1 demande environ %2 Mio de mémoire, et %3 Mio sont libres. Choisissez un niveau plus bas.</translation>
    </message>
    <message>
        <source>There is not enough memory. Choose a lower level.</source>
        <translation>Il n’y a pas assez de mémoire. Choisissez un niveau plus bas.</translation>
    </message>
    <message>
        <source>The start has temperatures beyond ±1e100. Scale it down.</source>
        <translation>L’état initial a des températures au-delà de ±1e100. Réduisez-le.</translation>
    </message>
    <message>
        <source>The unstable run is about to overflow at step %1 (t = %2). Stop before that, or use a step of %3 or less.</source>
        <translation>Le calcul instable va déborder au pas %1 (t = %2). Arrêtez-le avant, ou prenez un pas de %3 ou moins.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a size. Use width and height, as in 1920x1080.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une taille. Donnez largeur et hauteur, comme dans 1920x1080.</translation>
    </message>
    <message>
        <source>Give the steps to show, as in 0,10,100.</source>
        <translation>Donnez les pas à montrer, comme dans 0,10,100.</translation>
    </message>
    <message>
        <source>This scene marks no steps. Give them, as in 0,10,100.</source>
        <translation>Cette scène ne marque aucun pas. Donnez-les, comme dans 0,10,100.</translation>
    </message>
    <message>
        <source>The first time, %1, is after the last, %2.</source>
        <translation>Le premier instant, %1, vient après le dernier, %2.</translation>
    </message>
    <message>
        <source>Video needs an even width and height, so it was padded to %1×%2.</source>
        <translation>Une vidéo demande une largeur et une hauteur paires&#xa0;: elle a été portée à %1×%2.</translation>
    </message>
    <message>
        <source>The steps must end by t = %1.</source>
        <translation>Les pas doivent finir avant t = %1.</translation>
    </message>
    <message>
        <source>ffmpeg ended unexpectedly</source>
        <translation>ffmpeg s’est arrêté de façon inattendue</translation>
    </message>
    <message>
        <source>ffmpeg failed (%1)</source>
        <translation>ffmpeg a échoué (%1)</translation>
    </message>
    <message>
        <source>the temporary folder %1 is not writable</source>
        <translation>le dossier temporaire %1 n’est pas accessible en écriture</translation>
    </message>
    <message>
        <source>A picture carries a scene of at most %1 MiB.</source>
        <translation>Une image contient une scène d’au plus %1 Mio.</translation>
    </message>
    <message>
        <source>The picture %1 carries no scene. Only a PNG as this program saved it does.</source>
        <translation>L’image %1 ne contient pas de scène. Seul un PNG tel que ce programme l’a enregistré en contient une.</translation>
    </message>
    <message>
        <source>The low end, %1, must be below the high end, %2.</source>
        <translation>La borne basse, %1, doit être inférieure à la borne haute, %2.</translation>
    </message>
    <message>
        <source>%1 is past the stability limit. Use %2 or less, or unlock the step.</source>
        <translation>%1 dépasse la limite de stabilité. Prenez %2 ou moins, ou déverrouillez le pas.</translation>
    </message>
    <message>
        <source>There is no display to open a window on (DISPLAY is &apos;%1&apos;). Start the program from a desktop, or use &apos;solve&apos; or &apos;render&apos;, which need none.</source>
        <translation>Il n’y a pas d’écran où ouvrir une fenêtre (DISPLAY vaut «&#xa0;%1&#xa0;»). Lancez le programme depuis un bureau, ou utilisez «&#xa0;solve&#xa0;» ou «&#xa0;render&#xa0;», qui s’en passent.</translation>
    </message>
    <message>
        <source>A run holds at most %1 probes. Click one to remove it.</source>
        <translation>Un calcul a au plus %1 sondes. Cliquez sur l’une d’elles pour la retirer.</translation>
    </message>
    <message>
        <source>The second run is in &apos;%1&apos;.</source>
        <translation>Le second calcul est dans «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>this comma may mark decimals or separate arguments. Write decimals like 0.5, or separate arguments with &apos;;&apos;.</source>
        <translation>cette virgule peut être décimale ou séparer des arguments. Écrivez les décimaux comme 0.5, ou séparez les arguments par «&#xa0;;&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;if&apos; needs an &apos;else&apos;, as in 1 if x&lt;0.5 else 0.</source>
        <translation>«&#xa0;if&#xa0;» demande un «&#xa0;else&#xa0;», comme dans 1 if x&lt;0.5 else 0.</translation>
    </message>
    <message>
        <source>&apos;=&apos; may define or compare. Write only the right-hand side, or compare with &apos;==&apos;.</source>
        <translation>«&#xa0;=&#xa0;» peut définir ou comparer. N’écrivez que le second membre, ou comparez avec «&#xa0;==&#xa0;».</translation>
    </message>
    <message>
        <source>only comparisons in one direction can be chained, as in 0&lt;x&lt;1. Join others with &apos;and&apos;.</source>
        <translation>seules des comparaisons de même sens s’enchaînent, comme dans 0&lt;x&lt;1. Reliez les autres par «&#xa0;et&#xa0;».</translation>
    </message>
    <message>
        <source>a product after a division can be read in two ways. For 1/2x, write (1/2)x or 1/(2x).</source>
        <translation>un produit après une division se lit de deux façons. Pour 1/2x, écrivez (1/2)x ou 1/(2x).</translation>
    </message>
    <message>
        <source>a sign is missing before this number. Write * for a product, or ^ for a power.</source>
        <translation>il manque un signe avant ce nombre. Écrivez * pour un produit, ou ^ pour une puissance.</translation>
    </message>
    <message>
        <source>these bars can be paired in two ways. Write abs(…).</source>
        <translation>ces barres s’apparient de deux façons. Écrivez abs(…).</translation>
    </message>
    <message>
        <source>a product after a power can be read in two ways. For e^2x, write e^(2x) or e^2*x.</source>
        <translation>un produit après une puissance se lit de deux façons. Pour e^2x, écrivez e^(2x) ou e^2*x.</translation>
    </message>
    <message>
        <source>a closing &apos;%1&apos; is missing.</source>
        <translation>il manque un «&#xa0;%1&#xa0;» fermant.</translation>
    </message>
    <message>
        <source>a function to a negative power may be its inverse or its reciprocal. For sin^-1(x), write asin(x) or 1/sin(x).</source>
        <translation>une fonction à une puissance négative peut être sa réciproque ou son inverse. Pour sin^-1(x), écrivez asin(x) ou 1/sin(x).</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has the wrong number of arguments: it takes %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas le bon nombre d’arguments&#xa0;: il en faut %2.</translation>
    </message>
    <message>
        <source>it is not clear where the argument ends. Use brackets, as in %1(x).</source>
        <translation>on ne sait pas où finit l’argument. Mettez des parenthèses, comme dans %1(x).</translation>
    </message>
    <message>
        <source>&apos;sinc&apos; has two definitions. Write sin(x)/x or sin(pi*x)/(pi*x).</source>
        <translation>«&#xa0;sinc&#xa0;» a deux définitions. Écrivez sin(x)/x ou sin(pi*x)/(pi*x).</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is unknown. The nearest known name is &apos;%2&apos;.</source>
        <translation>«&#xa0;%1&#xa0;» est inconnu. Le nom connu le plus proche est «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>There is no method number %1.</source>
        <translation>Il n’y a pas de méthode numéro %1.</translation>
    </message>
    <message>
        <source>A corner cannot be held at %1: use a finite number.</source>
        <translation>Un coin ne peut pas être fixé à %1&#xa0;: prenez un nombre fini.</translation>
    </message>
    <message>
        <source>Level %1 has no cell number %2: use 0 to %3.</source>
        <translation>Le niveau %1 n’a pas de cellule numéro %2&#xa0;: prenez de 0 à %3.</translation>
    </message>
    <message>
        <source>There is no corner number %1: use 0 to %2.</source>
        <translation>Il n’y a pas de coin numéro %1&#xa0;: prenez de 0 à %2.</translation>
    </message>
    <message>
        <source>There is no scheme number %1.</source>
        <translation>Il n’y a pas de schéma numéro %1.</translation>
    </message>
    <message>
        <source>The exact scheme takes no steps. Give a time, such as 0.01.</source>
        <translation>Le schéma exact ne fait pas de pas. Donnez un instant, comme 0.01.</translation>
    </message>
    <message>
        <source>The folder %1 is not writable.</source>
        <translation>Impossible d’écrire dans le dossier %1.</translation>
    </message>
    <message>
        <source>This is the first of two runs. Use --out with a file&apos;s name to write both.</source>
        <translation>C’est le premier de deux calculs. Donnez un nom de fichier à --out pour écrire les deux.</translation>
    </message>
    <message>
        <source>The scene in the picture %1 is damaged, or larger than %2 MiB.</source>
        <translation>La scène de l’image %1 est abîmée, ou dépasse %2 Mio.</translation>
    </message>
    <message>
        <source>Change the look</source>
        <translation>Changer l’aspect</translation>
    </message>
    <message>
        <source>Change the shape</source>
        <translation>Changer la forme</translation>
    </message>
    <message>
        <source>Change the level</source>
        <translation>Changer le niveau</translation>
    </message>
    <message>
        <source>Change the start</source>
        <translation>Changer le départ</translation>
    </message>
    <message>
        <source>The table was not used, because its run has changed shape or gone.</source>
        <translation>Le tableau n’a pas été utilisé, car son calcul a changé de forme ou disparu.</translation>
    </message>
    <message>
        <source>Change the method</source>
        <translation>Changer la méthode</translation>
    </message>
    <message>
        <source>Change the scheme</source>
        <translation>Changer le schéma</translation>
    </message>
    <message>
        <source>Change the step</source>
        <translation>Changer le pas</translation>
    </message>
    <message>
        <source>Unlock the step</source>
        <translation>Déverrouiller le pas</translation>
    </message>
    <message>
        <source>Change the timeline</source>
        <translation>Changer la ligne du temps</translation>
    </message>
    <message>
        <source>Start from a mode</source>
        <translation>Partir d’un mode</translation>
    </message>
    <message>
        <source>The graphics driver has lost its OpenGL context.</source>
        <translation>Le pilote graphique a perdu son contexte OpenGL.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>Peindre</translation>
    </message>
    <message>
        <source>Pin a probe</source>
        <translation>Poser une sonde</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Write a lesson</source>
        <translation>Écrire une leçon</translation>
    </message>
    <message>
        <source>At %1 frames a second, a film lasts from %2 to %3 seconds.</source>
        <translation>À %1 images par seconde, un film dure de %2 à %3 secondes.</translation>
    </message>
    <message>
        <source>A contact sheet is a PNG, JPEG, PDF or SVG.</source>
        <translation>Une planche est un PNG, un JPEG, un PDF ou un SVG.</translation>
    </message>
    <message>
        <source>Level %1 is out of range: the deepest level of &apos;%2&apos; is %3.</source>
        <translation>Le niveau %1 est hors limites&#xa0;: le niveau le plus fin de «&#xa0;%2&#xa0;» est %3.</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Segment</translation>
    </message>
    <message>
        <source>Gasket</source>
        <translation>Triangle</translation>
    </message>
    <message>
        <source>Tetrahedron</source>
        <translation>Tétraèdre</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Carré</translation>
    </message>
    <message>
        <source>Carpet</source>
        <translation>Tapis</translation>
    </message>
    <message>
        <source>Sponge</source>
        <translation>Éponge</translation>
    </message>
    <message>
        <source>Vicsek set</source>
        <translation>Fractale de Vicsek</translation>
    </message>
    <message>
        <source>Gasket in thirds</source>
        <translation>Triangle en tiers</translation>
    </message>
    <message>
        <source>Simplex with %1 corners</source>
        <translation>Simplexe à %1 coins</translation>
    </message>
    <message>
        <source>Splines exist only on simplices, and &apos;%1&apos; is not one.</source>
        <translation>Les splines n&apos;existent que sur les simplexes, et «&#xa0;%1&#xa0;» n&apos;en est pas un.</translation>
    </message>
    <message>
        <source>Finite differences exist only on simplices, and &apos;%1&apos; is not one.</source>
        <translation>Les différences finies n&apos;existent que sur les simplexes, et «&#xa0;%1&#xa0;» n&apos;en est pas un.</translation>
    </message>
    <message>
        <source>%1 cannot be held at %2: use a finite number.</source>
        <translation>%1 ne peut pas être fixé à %2&#xa0;: donnez un nombre fini.</translation>
    </message>
    <message>
        <source>Mode %1 is out of reach: on this level of &apos;%2&apos;, use 1 to %3.</source>
        <translation>Le mode %1 est hors de portée&#xa0;: à ce niveau de «&#xa0;%2&#xa0;», choisissez de 1 à %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not end in a format that can be written. Use one of: %2.</source>
        <translation>«&#xa0;%1&#xa0;» ne se termine pas par un format connu. Choisissez parmi&#xa0;: %2.</translation>
    </message>
    <message>
        <source>PNG</source>
        <translation>PNG</translation>
    </message>
    <message>
        <source>JPEG</source>
        <translation>JPEG</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>SVG</source>
        <translation>SVG</translation>
    </message>
    <message>
        <source>MP4</source>
        <translation>MP4</translation>
    </message>
    <message>
        <source>WebM</source>
        <translation>WebM</translation>
    </message>
    <message>
        <source>GIF</source>
        <translation>GIF</translation>
    </message>
    <message>
        <source>Numbered PNGs</source>
        <translation>PNG numérotés</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>VTK points</source>
        <translation>Points VTK</translation>
    </message>
    <message>
        <source>VTK cells</source>
        <translation>Cellules VTK</translation>
    </message>
    <message>
        <source>ParaView time series</source>
        <translation>Série temporelle ParaView</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>Width and height in pixels, up to 8192x8192.</source>
        <translation>Largeur et hauteur en pixels, jusqu’à 8192x8192.</translation>
    </message>
    <message>
        <source>Pixels an inch</source>
        <translation>Pixels par pouce</translation>
    </message>
    <message>
        <source>The resolution in print. With the size, it sets the page of a PDF or an SVG.</source>
        <translation>La résolution à l’impression. Avec la taille, elle fixe la page d’un PDF ou d’un SVG.</translation>
    </message>
    <message>
        <source>Steps k</source>
        <translation>Pas k</translation>
    </message>
    <message>
        <source>The steps to show, such as 0, 10, 100.</source>
        <translation>Les pas à montrer, par exemple 0, 10, 100.</translation>
    </message>
    <message>
        <source>From t</source>
        <translation>De t</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Images</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>Images par seconde</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>The film&apos;s length. The frames follow it.</source>
        <translation>La durée du film. Le nombre d’images s’y adapte.</translation>
    </message>
    <message>
        <source>Orbit in degrees</source>
        <translation>Rotation en degrés</translation>
    </message>
    <message>
        <source>How far the camera turns. 360 is once round.</source>
        <translation>L’angle dont tourne la caméra. 360 fait un tour complet.</translation>
    </message>
    <message>
        <source>%1 cannot be transparent. Use PNG, WebM or GIF.</source>
        <translation>Le format %1 ne peut pas être transparent. Utilisez PNG, WebM ou GIF.</translation>
    </message>
    <message>
        <source>Explicit Euler</source>
        <translation>Euler explicite</translation>
    </message>
    <message>
        <source>Implicit Euler</source>
        <translation>Euler implicite</translation>
    </message>
    <message>
        <source>Crank–Nicolson</source>
        <translation>Crank–Nicolson</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exact</translation>
    </message>
    <message>
        <source>Finite volumes</source>
        <translation>Volumes finis</translation>
    </message>
    <message>
        <source>Finite differences</source>
        <translation>Différences finies</translation>
    </message>
    <message>
        <source>Linear time</source>
        <translation>Temps linéaire</translation>
    </message>
    <message>
        <source>Log time</source>
        <translation>Temps log</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Points</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colonnes</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linéaire</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmique</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Follows each frame</source>
        <translation>Suit chaque image</translation>
    </message>
    <message>
        <source>Of the whole run</source>
        <translation>De tout le calcul</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fixe</translation>
    </message>
    <message>
        <source>Blue to red</source>
        <translation>Du bleu au rouge</translation>
    </message>
    <message>
        <source>Viridis</source>
        <translation>Viridis</translation>
    </message>
    <message>
        <source>Inferno</source>
        <translation>Inferno</translation>
    </message>
    <message>
        <source>Plasma</source>
        <translation>Plasma</translation>
    </message>
    <message>
        <source>Cool to warm</source>
        <translation>Du froid au chaud</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombre</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clair</translation>
    </message>
    <message>
        <source>No plot</source>
        <translation>Aucune courbe</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>Évolution</translation>
    </message>
    <message>
        <source>Peak decay</source>
        <translation>Pic</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spectre</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Convergence</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a side and its condition. Use x0 to %2, as in x0=1 or y1=insulated.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est pas un côté suivi de sa condition. Utilisez x0 à %2, comme dans x0=1 ou y1=insulated.</translation>
    </message>
    <message>
        <source>The boundary of &apos;%1&apos; is not its corners but its sides: %2.</source>
        <translation>Le bord de «&#xa0;%1&#xa0;» n&apos;est pas fait de ses coins mais de ses côtés&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The boundary of &apos;%1&apos; is not its sides but its corners: %2.</source>
        <translation>Le bord de «&#xa0;%1&#xa0;» n&apos;est pas fait de ses côtés mais de ses coins&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Finite volumes keep a mean for each cell, finite differences a value for each vertex.</source>
        <translation>Les volumes finis gardent une moyenne par cellule, les différences finies une valeur par sommet.</translation>
    </message>
    <message>
        <source>Scheme</source>
        <translation>Schéma</translation>
    </message>
    <message>
        <source>Only flat shapes have a graph or columns, so the cells are drawn.</source>
        <translation>Seules les formes planes ont un graphe ou des colonnes&#xa0;: ce sont donc les cellules qui sont dessinées.</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Style</translation>
    </message>
    <message>
        <source>A point for each cell, or the cells themselves. On flat shapes, the graph lifts them to their temperatures, and columns show each cell&apos;s mean.</source>
        <translation>Un point par cellule, ou les cellules elles-mêmes. Sur une forme plane, le graphe les élève à leur température, et les colonnes montrent la moyenne de chacune.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Échelle</translation>
    </message>
    <message>
        <source>A logarithmic scale shows the faint heat that runs ahead. The automatic one is logarithmic for the whole run of a spike, and else linear.</source>
        <translation>Une échelle logarithmique montre la faible chaleur qui court en avant. L’échelle automatique est logarithmique pour tout le calcul d’un pic, et linéaire sinon.</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Couleurs</translation>
    </message>
    <message>
        <source>The automatic colours, viridis, inferno and plasma also read well in grey print and with colour blindness. The paper uses blue to red.</source>
        <translation>Les couleurs automatiques, viridis, inferno et plasma restent lisibles en gris et pour les daltoniens. L’article va du bleu au rouge.</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Thème</translation>
    </message>
    <message>
        <source>Light suits a bright room, and print.</source>
        <translation>Le thème clair convient aux salles lumineuses et à l’impression.</translation>
    </message>
    <message>
        <source>Edges of the cell graph</source>
        <translation>Arêtes du graphe des cellules</translation>
    </message>
    <message>
        <source>Join the cells that exchange heat. Zoom in to see them on deep levels.</source>
        <translation>Relier les cellules qui échangent de la chaleur. Aux niveaux profonds, zoomez pour les voir.</translation>
    </message>
    <message>
        <source>Shade solids</source>
        <translation>Ombrer les solides</translation>
    </message>
    <message>
        <source>Light and shade show depth. Without them, every cell has exactly its colour on the bar.</source>
        <translation>Ombre et lumière montrent la profondeur. Sans elles, chaque cellule a exactement sa couleur sur la barre.</translation>
    </message>
    <message>
        <source>Colour bar and labels</source>
        <translation>Légende et étiquettes</translation>
    </message>
    <message>
        <source>Without them, the shape alone is drawn.</source>
        <translation>Sans elles, seule la forme est dessinée.</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Légende</translation>
    </message>
    <message>
        <source>One plain line under the picture.</source>
        <translation>Une ligne de texte brut sous l’image.</translation>
    </message>
    <message>
        <source>One hot cell</source>
        <translation>Une cellule chaude</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Uniforme</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Aléatoire</translation>
    </message>
    <message>
        <source>Formula in x, y, z</source>
        <translation>Formule en x, y, z</translation>
    </message>
    <message>
        <source>Eigenmode</source>
        <translation>Mode propre</translation>
    </message>
    <message>
        <source>From a CSV file…</source>
        <translation>Fichier CSV…</translation>
    </message>
    <message>
        <source>Change the boundary</source>
        <translation>Changer le bord</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Vue</translation>
    </message>
    <message>
        <source>Turn the view, and read temperatures.</source>
        <translation>Tourner la vue, et lire les températures.</translation>
    </message>
    <message>
        <source>Paint heat</source>
        <translation>Peindre du chaud</translation>
    </message>
    <message>
        <source>Paint cold</source>
        <translation>Peindre du froid</translation>
    </message>
    <message>
        <source>Add a spline</source>
        <translation>Ajouter une spline</translation>
    </message>
    <message>
        <source>Click a vertex to add its harmonic spline.</source>
        <translation>Cliquez sur un sommet pour y ajouter sa spline harmonique.</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Sonde</translation>
    </message>
    <message>
        <source>Click a cell to pin a probe, and again to remove it.</source>
        <translation>Cliquez sur une cellule pour y poser une sonde, et de nouveau pour la retirer.</translation>
    </message>
    <message>
        <source>Click a cell to hide it and see behind. Heat still flows through it.</source>
        <translation>Cliquez sur une cellule pour la masquer et voir derrière. La chaleur la traverse toujours.</translation>
    </message>
    <message>
        <source>The start has values that are not finite.</source>
        <translation>Le départ contient des valeurs qui ne sont pas finies.</translation>
    </message>
    <message>
        <source>On &apos;%1&apos;, a resistance is measured between two of %2 to %3.</source>
        <translation>Sur «&#xa0;%1&#xa0;», une résistance se mesure entre deux lieux parmi %2 à %3.</translation>
    </message>
    <message>
        <source>%1 and %2 are one place. A resistance needs two.</source>
        <translation>%1 et %2 sont un même lieu. Une résistance en demande deux.</translation>
    </message>
    <message>
        <source>Heat equation</source>
        <translation>Équation de la chaleur</translation>
    </message>
    <message>
        <source>Wave equation</source>
        <translation>Équation des ondes</translation>
    </message>
    <message>
        <source>Along an edge</source>
        <translation>Le long d’une arête</translation>
    </message>
    <message>
        <source>Balance of heat</source>
        <translation>Bilan de chaleur</translation>
    </message>
    <message>
        <source>Heat trace</source>
        <translation>Trace de la chaleur</translation>
    </message>
    <message>
        <source>Spread of the walkers</source>
        <translation>Dispersion des marcheurs</translation>
    </message>
    <message>
        <source>Energy of the wave</source>
        <translation>Énergie de l’onde</translation>
    </message>
    <message>
        <source>The explicit step %1 is unstable: the limit at level %2 is %3. Use %4 or less, or the %5 scheme, or --allow-unstable.</source>
        <translation>Le pas explicite %1 est instable&#xa0;: la limite au niveau %2 est %3. Prenez au plus %4, ou le schéma %5, ou --allow-unstable.</translation>
    </message>
    <message>
        <source>Walkers cannot stand for %1: they only wander, and are lost at a cold boundary.</source>
        <translation>Les marcheurs ne peuvent pas représenter %1&#xa0;: ils ne font qu’errer, et se perdent sur un bord froid.</translation>
    </message>
    <message>
        <source>a source or a heater</source>
        <translation>une source ou un chauffage</translation>
    </message>
    <message>
        <source>paint</source>
        <translation>de la peinture</translation>
    </message>
    <message>
        <source>a boundary that is held away from 0</source>
        <translation>un bord fixé ailleurs qu’à 0</translation>
    </message>
    <message>
        <source>A run holds at most %1 heaters.</source>
        <translation>Un calcul contient au plus %1 chauffages et refroidisseurs.</translation>
    </message>
    <message>
        <source>There are no walkers.</source>
        <translation>Il n’y a pas de marcheurs.</translation>
    </message>
    <message>
        <source>Change the experiment</source>
        <translation>Changer l’expérience</translation>
    </message>
    <message>
        <source>Equation</source>
        <translation>Équation</translation>
    </message>
    <message>
        <source>Walkers</source>
        <translation>Marcheurs</translation>
    </message>
    <message>
        <source>How many random walkers start where the heat is, up to a million.</source>
        <translation>Le nombre de marcheurs aléatoires qui partent de là où est la chaleur, jusqu’à un million.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>Another number gives the walkers other paths.</source>
        <translation>Un autre nombre donne d’autres trajets aux marcheurs.</translation>
    </message>
    <message>
        <source>Histogram of the walkers</source>
        <translation>Histogramme des marcheurs</translation>
    </message>
    <message>
        <source>Colour each cell by the walkers in it, scaled as a temperature.</source>
        <translation>Colorer chaque cellule selon ses marcheurs, ramenés à une température.</translation>
    </message>
    <message>
        <source>Walkers have no steady state: they walk on for ever.</source>
        <translation>Les marcheurs n’ont pas d’état stationnaire&#xa0;: ils marchent sans fin.</translation>
    </message>
    <message>
        <source>An unstable run has no steady state.</source>
        <translation>Un calcul instable n’a pas d’état stationnaire.</translation>
    </message>
    <message>
        <source>Nothing changes with time while a resistance is measured.</source>
        <translation>Rien ne change avec le temps pendant la mesure d’une résistance.</translation>
    </message>
    <message>
        <source>The spread is that of the walkers, and there are none.</source>
        <translation>La dispersion est celle des marcheurs, et il n’y en a pas.</translation>
    </message>
    <message>
        <source>Arrows show the flow of a solution, not of a histogram or a difference.</source>
        <translation>Les flèches montrent le flux d’une solution, pas celui d’un histogramme ou d’une différence.</translation>
    </message>
    <message>
        <source>A touch needs one of &apos;brush&apos;, &apos;spline&apos; and &apos;pluck&apos;.</source>
        <translation>Une touche demande «&#xa0;brush&#xa0;», «&#xa0;spline&#xa0;» ou «&#xa0;pluck&#xa0;», et un seul.</translation>
    </message>
    <message>
        <source>Arrows for the flow</source>
        <translation>Flèches du flux</translation>
    </message>
    <message>
        <source>The heat that crosses from one cell to the next, summed over cells large enough to see.</source>
        <translation>La chaleur qui passe d’une cellule à l’autre, sommée sur des cellules assez grandes pour être vues.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a cell and its power. Write it as in AB=0.5.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une cellule et sa puissance. Écrivez par exemple AB=0.5.</translation>
    </message>
    <message>
        <source>Give two places, as in .A,.B or x0,x1.</source>
        <translation>Donnez deux lieux, comme .A,.B ou x0,x1.</translation>
    </message>
    <message>
        <source>The source would bring temperatures beyond ±1e100. Scale it down.</source>
        <translation>La source donnerait des températures au-delà de ±1e100. Réduisez-la.</translation>
    </message>
    <message>
        <source>There is no steady state: nothing is held, and the sources&apos; total power is %1, not 0.</source>
        <translation>Il n’y a pas d’état stationnaire&#xa0;: rien n’est fixé, et la puissance totale des sources vaut %1, et non 0.</translation>
    </message>
    <message>
        <source>Walkers cannot stand for a start that is negative anywhere.</source>
        <translation>Les marcheurs ne peuvent pas représenter un départ négatif par endroits.</translation>
    </message>
    <message>
        <source>Walkers start where the heat is, and this start has none.</source>
        <translation>Les marcheurs partent de là où est la chaleur, et ce départ n’en a pas.</translation>
    </message>
    <message>
        <source>Walkers can be followed up to t = %1.</source>
        <translation>On peut suivre les marcheurs jusqu’à t = %1.</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Premiers pas</translation>
    </message>
    <message>
        <source>Numerical schemes</source>
        <translation>Schémas numériques</translation>
    </message>
    <message>
        <source>The laws of heat on a fractal</source>
        <translation>Les lois de la chaleur sur une fractale</translation>
    </message>
    <message>
        <source>Other shapes</source>
        <translation>D’autres formes</translation>
    </message>
    <message>
        <source>The laboratory</source>
        <translation>Le laboratoire</translation>
    </message>
    <message>
        <source>Your own lessons</source>
        <translation>Vos propres leçons</translation>
    </message>
    <message>
        <source>Pluck the shape</source>
        <translation>Pincer la forme</translation>
    </message>
    <message>
        <source>Change the heaters</source>
        <translation>Changer les chauffages</translation>
    </message>
    <message>
        <source>Measure a resistance</source>
        <translation>Mesurer une résistance</translation>
    </message>
    <message>
        <source>Heater</source>
        <translation>Chauffage</translation>
    </message>
    <message>
        <source>Cooler</source>
        <translation>Refroidisseur</translation>
    </message>
    <message>
        <source>Pluck</source>
        <translation>Pincer</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Résistance</translation>
    </message>
    <message>
        <source>End the experiments</source>
        <translation>Terminer les expériences</translation>
    </message>
    <message>
        <source>HTML</source>
        <translation>HTML</translation>
    </message>
    <message>
        <source>The lesson &apos;%1&apos; was left out. %2</source>
        <translation>La leçon «&#xa0;%1&#xa0;» a été omise. %2</translation>
    </message>
    <message>
        <source>To stay small, the page shows the means of a coarser level, and says so.</source>
        <translation>Pour rester légère, la page montre les moyennes d’un niveau plus grossier, et le dit.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 est vide.</translation>
    </message>
    <message>
        <source>brackets, signs, powers and choices are nested more than %1 deep.</source>
        <translation>les parenthèses, signes, puissances et choix sont imbriqués sur plus de %1 niveaux.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is in no known form. Use spline:AB.B, cell:AB, uniform:1, random:7, formula:x*y, mode:1 or file:PATH.</source>
        <translation>«&#xa0;%1&#xa0;» n’a aucune forme connue. Utilisez spline:AB.B, cell:AB, uniform:1, random:7, formula:x*y, mode:1 ou file:CHEMIN.</translation>
    </message>
    <message>
        <source>The shape&apos;s own</source>
        <translation>Propre à la forme</translation>
    </message>
    <message>
        <source>The material&apos;s</source>
        <translation>Celle du matériau</translation>
    </message>
    <message>
        <source>Unit of time</source>
        <translation>Unité de temps</translation>
    </message>
    <message>
        <source>In the material&apos;s unit all shapes are cut from one plate, so their speeds can be compared. In a shape&apos;s own unit its levels converge.</source>
        <translation>Dans l’unité du matériau, toutes les formes sont taillées dans la même plaque&#xa0;: leurs vitesses se comparent. Dans l’unité propre à une forme, ses niveaux convergent.</translation>
    </message>
    <message>
        <source>Change the unit of time</source>
        <translation>Changer l’unité de temps</translation>
    </message>
    <message>
        <source>In the material&apos;s unit of time, each level is slower than the last, so they do not converge. Use the shape&apos;s own unit.</source>
        <translation>Dans l’unité de temps du matériau, chaque niveau est plus lent que le précédent&#xa0;: ils ne convergent pas. Prenez l’unité propre à la forme.</translation>
    </message>
    <message>
        <source>The page is %1 by %2 points, and some readers take only 3 to 14,400. Change the size, or the pixels to an inch.</source>
        <translation>La page mesure %1 sur %2 points, et certains lecteurs n’en acceptent que 3 à 14&#x202f;400. Changez la taille ou les pixels par pouce.</translation>
    </message>
    <message>
        <source>Log x</source>
        <translation>Log x</translation>
    </message>
    <message>
        <source>Log y</source>
        <translation>Log y</translation>
    </message>
    <message>
        <source>All figures</source>
        <translation>Toutes les grandeurs</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>L² norm</source>
        <translation>Norme L²</translation>
    </message>
    <message>
        <source>Total heat</source>
        <translation>Chaleur totale</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>Sondes</translation>
    </message>
    <message>
        <source>Error against the level m</source>
        <translation>Erreur selon le niveau m</translation>
    </message>
    <message>
        <source>Error against the time step h</source>
        <translation>Erreur selon le pas de temps h</translation>
    </message>
    <message>
        <source>This time cannot be reached accurately on this level. Use the exact scheme, a shorter step or a lower level.</source>
        <translation>Cet instant ne peut pas être atteint avec précision à ce niveau. Prenez le schéma exact, un pas plus court ou un niveau plus bas.</translation>
    </message>
    <message>
        <source>The exact scheme takes no steps.</source>
        <translation>Le schéma exact ne fait pas de pas.</translation>
    </message>
    <message>
        <source>The shape</source>
        <translation>La forme</translation>
    </message>
    <message>
        <source>The level m</source>
        <translation>Le niveau m</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>Le départ</translation>
    </message>
    <message>
        <source>The boundary</source>
        <translation>Le bord</translation>
    </message>
    <message>
        <source>The heaters and the source</source>
        <translation>Les chauffages et la source</translation>
    </message>
    <message>
        <source>The scheme</source>
        <translation>Le schéma</translation>
    </message>
    <message>
        <source>The time step h</source>
        <translation>Le pas de temps h</translation>
    </message>
    <message>
        <source>The method</source>
        <translation>La méthode</translation>
    </message>
    <message>
        <source>The equation</source>
        <translation>L’équation</translation>
    </message>
    <message>
        <source>The solution, and the walkers&apos; histogram</source>
        <translation>La solution, et l’histogramme des marcheurs</translation>
    </message>
    <message>
        <source>The arrows are switched off.</source>
        <translation>Les flèches sont retirées.</translation>
    </message>
    <message>
        <source>Both shapes are now cut from one material, so that their speeds compare.</source>
        <translation>Les deux formes sont maintenant taillées dans un même matériau&#xa0;: leurs vitesses se comparent.</translation>
    </message>
    <message>
        <source>The measurement of resistance has ended.</source>
        <translation>La mesure de résistance est terminée.</translation>
    </message>
    <message>
        <source>The walkers are taken away, as they cannot stand for this.</source>
        <translation>Les marcheurs sont retirés, car ils ne peuvent pas représenter cela.</translation>
    </message>
    <message>
        <source>The heat now starts where the walkers do.</source>
        <translation>La chaleur part maintenant du même endroit que les marcheurs.</translation>
    </message>
    <message>
        <source>Sources and paint are taken away, as walkers cannot stand for them.</source>
        <translation>Les sources et la peinture sont retirées, car les marcheurs ne peuvent pas les représenter.</translation>
    </message>
    <message>
        <source>What was held is now held at 0, where walkers are lost.</source>
        <translation>Ce qui était fixé l’est maintenant à 0, où les marcheurs sont perdus.</translation>
    </message>
    <message>
        <source>The run is now a wave, drawn as a graph, in linear time.</source>
        <translation>Le calcul est maintenant celui d’une onde, dessinée en relief, en temps linéaire.</translation>
    </message>
    <message>
        <source>The run is now a wave, in linear time.</source>
        <translation>Le calcul est maintenant celui d’une onde, en temps linéaire.</translation>
    </message>
    <message>
        <source>The run is now one of heat, in log time.</source>
        <translation>Le calcul est maintenant celui de la chaleur, en temps logarithmique.</translation>
    </message>
    <message>
        <source>Leapfrog</source>
        <translation>Saute-mouton</translation>
    </message>
    <message>
        <source>Draw their difference</source>
        <translation>Dessiner leur différence</translation>
    </message>
    <message>
        <source>The first run&apos;s cell means minus the second&apos;s, on the coarser level. The two runs must have one shape.</source>
        <translation>Les moyennes des cellules du premier calcul moins celles du second, au niveau le plus grossier. Les deux calculs doivent avoir la même forme.</translation>
    </message>
    <message>
        <source>Change the source</source>
        <translation>Changer la source</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Take up a tool</source>
        <translation>Prendre un outil</translation>
    </message>
    <message>
        <source>Release walkers</source>
        <translation>Lâcher des marcheurs</translation>
    </message>
    <message>
        <source>Plots and spectrum</source>
        <translation>Courbes et spectre</translation>
    </message>
    <message>
        <source>Show or hide a plot beside the picture.</source>
        <translation>Afficher ou masquer une courbe à côté de l’image.</translation>
    </message>
    <message>
        <source>Two runs side by side</source>
        <translation>Deux calculs côte à côte</translation>
    </message>
    <message>
        <source>Compare this run with one that differs in one thing.</source>
        <translation>Comparer ce calcul à un autre qui en diffère sur un point.</translation>
    </message>
    <message>
        <source>Drag over the shape to make it hot.</source>
        <translation>Faites glisser sur la forme pour la chauffer.</translation>
    </message>
    <message>
        <source>Drag over the shape to make it cold.</source>
        <translation>Faites glisser sur la forme pour la refroidir.</translation>
    </message>
    <message>
        <source>Press on the shape to lift it, and let go to start a wave.</source>
        <translation>Appuyez sur la forme pour la soulever, et relâchez pour lancer une onde.</translation>
    </message>
    <message>
        <source>Click two places to measure the resistance between them.</source>
        <translation>Cliquez sur deux endroits pour mesurer la résistance entre eux.</translation>
    </message>
    <message>
        <source>Click a cell to release random walkers there.</source>
        <translation>Cliquez sur une cellule pour y lâcher des marcheurs aléatoires.</translation>
    </message>
    <message>
        <source>Stop measuring</source>
        <translation>Arrêter la mesure</translation>
    </message>
    <message>
        <source>Its start, paint and sources are cleared.</source>
        <translation>Son départ, sa peinture et ses sources sont effacés.</translation>
    </message>
    <message>
        <source>A stage needs a sentence, under &apos;say&apos;.</source>
        <translation>Il faut une phrase à une étape, sous «&#xa0;say&#xa0;».</translation>
    </message>
    <message>
        <source>Stage %1: %2</source>
        <translation>Étape&#xa0;%1&#xa0;:&#xa0;%2</translation>
    </message>
    <message>
        <source>Corner %1</source>
        <translation>Coin %1</translation>
    </message>
    <message>
        <source>corner %1</source>
        <translation>le coin %1</translation>
    </message>
    <message>
        <source>%1 insulated</source>
        <translation>%1 isolé</translation>
    </message>
    <message>
        <source>Insulated corners</source>
        <translation>Coins isolés</translation>
    </message>
    <message>
        <source>Corners held at %1</source>
        <translation>Coins fixés à %1</translation>
    </message>
    <message>
        <source>A held corner keeps its temperature. No heat passes an insulated one.</source>
        <translation>Un coin fixé garde sa température. Un coin isolé ne laisse passer aucune chaleur.</translation>
    </message>
    <message>
        <source>Click to insulate this corner</source>
        <translation>Cliquez pour isoler ce coin</translation>
    </message>
    <message>
        <source>Click to hold this corner</source>
        <translation>Cliquez pour fixer ce coin</translation>
    </message>
    <message>
        <source>Place x on the edge from A to B</source>
        <translation>Abscisse x sur l’arête de A à B</translation>
    </message>
    <message>
        <source>%1: insulated</source>
        <translation>%1&#xa0;: isolé</translation>
    </message>
    <message>
        <source>Insulated sides</source>
        <translation>Côtés isolés</translation>
    </message>
    <message>
        <source>Sides held at %1</source>
        <translation>Côtés fixés à %1</translation>
    </message>
    <message>
        <source>A held side keeps its temperature. No heat passes an insulated one, nor the walls of the holes. On the command line this side is %1.</source>
        <translation>Un côté fixé garde sa température. Aucune chaleur ne traverse un côté isolé, ni les parois des trous. En ligne de commande, ce côté est %1.</translation>
    </message>
    <message>
        <source>Click to insulate this side</source>
        <translation>Cliquez pour isoler ce côté</translation>
    </message>
    <message>
        <source>Click to hold this side</source>
        <translation>Cliquez pour fixer ce côté</translation>
    </message>
    <message>
        <source>Place x on the first edge</source>
        <translation>Abscisse x sur la première arête</translation>
    </message>
    <message>
        <source>The layer &apos;%1&apos; has %2 rows, and needs %3.</source>
        <translation>La couche «&#xa0;%1&#xa0;» a %2 lignes, et il en faut %3.</translation>
    </message>
    <message>
        <source>The row &apos;%1&apos; may hold only # for a child and . for a hole.</source>
        <translation>La ligne «&#xa0;%1&#xa0;» ne peut contenir que # pour une copie et . pour un trou.</translation>
    </message>
    <message>
        <source>Row %1 from the top, &apos;%2&apos;, has %3 places, and needs %4.</source>
        <translation>La ligne %1 depuis le haut, «&#xa0;%2&#xa0;», a %3 cases, et il en faut %4.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no pattern. Begin with triangle:, square: or cube:.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un motif. Commencez par triangle:, square: ou cube:.</translation>
    </message>
    <message>
        <source>This grid takes %1 to %2 rows, not %3. Put / between them, as in %4.</source>
        <translation>Cette grille prend de %1 à %2 lignes, et non %3. Séparez-les par /, comme dans %4.</translation>
    </message>
    <message>
        <source>A cube of %1 rows needs %1 layers, not %2. Put | between them, as in %3.</source>
        <translation>Un cube de %1 lignes demande %1 couches, et non %2. Séparez-les par |, comme dans %3.</translation>
    </message>
    <message>
        <source>Only a cube has layers. Put / between rows, as in %1.</source>
        <translation>Seul un cube a des couches. Séparez les lignes par /, comme dans %1.</translation>
    </message>
    <message>
        <source>Drawn shape</source>
        <translation>Forme dessinée</translation>
    </message>
    <message>
        <source>left</source>
        <translation>gauche</translation>
    </message>
    <message>
        <source>right</source>
        <translation>droite</translation>
    </message>
    <message>
        <source>bottom</source>
        <translation>bas</translation>
    </message>
    <message>
        <source>top</source>
        <translation>haut</translation>
    </message>
    <message>
        <source>front</source>
        <translation>avant</translation>
    </message>
    <message>
        <source>back</source>
        <translation>arrière</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Température</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Déplacement</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>The speed-up of &apos;%1&apos; is fixed. Only that of a drawn shape can be set.</source>
        <translation>L’accélération de «&#xa0;%1&#xa0;» est fixe. Seule celle d’une forme dessinée se règle.</translation>
    </message>
    <message>
        <source>A pattern needs at least two children.</source>
        <translation>Un motif demande au moins deux copies.</translation>
    </message>
    <message>
        <source>The pattern has %1 children. Each needs a letter, so %2 is the most.</source>
        <translation>Le motif a %1 copies. Chacune reçoit une lettre, donc il en faut au plus %2.</translation>
    </message>
    <message>
        <source>The pattern falls into %1 pieces. Some of its children share a side, so a corner does not join them.</source>
        <translation>Le motif se sépare en %1 morceaux. Certaines de ses copies ont un côté commun, donc un coin ne les relie pas.</translation>
    </message>
    <message>
        <source>The pattern falls into %1 pieces, which do not touch.</source>
        <translation>Le motif se sépare en %1 morceaux, qui ne se touchent pas.</translation>
    </message>
    <message>
        <source>No child lies on one of the sides (%1), so copies of the pattern could not touch there.</source>
        <translation>Aucune copie ne borde l’un des côtés (%1), donc deux exemplaires du motif ne pourraient pas s’y toucher.</translation>
    </message>
    <message>
        <source>No child lies in the corner %1. These children touch at corners only, so every corner needs one.</source>
        <translation>Aucune copie n’occupe le coin %1. Ces copies ne se touchent que par leurs coins, donc il en faut une dans chaque coin.</translation>
    </message>
    <message>
        <source>Level 2 falls into %1 pieces: where two copies of the pattern meet, no child of one faces a child of the other.</source>
        <translation>Le niveau 2 se sépare en %1 morceaux&#xa0;: là où deux exemplaires du motif se rencontrent, aucune copie de l’un ne fait face à une copie de l’autre.</translation>
    </message>
    <message>
        <source>The speed-up cannot be %1. Use a number from %2 to %3.</source>
        <translation>L’accélération ne peut pas valoir %1. Prenez un nombre de %2 à %3.</translation>
    </message>
    <message>
        <source>A profile runs along the first edge, and this shape has no cell there.</source>
        <translation>Un profil suit la première arête, et cette forme n’y a aucune cellule.</translation>
    </message>
    <message>
        <source>The speed-up is an estimate, good to about 1%, and worse for a lopsided pattern.</source>
        <translation>L’accélération est une estimation, juste à 1 % près environ, et moins bonne pour un motif dissymétrique.</translation>
    </message>
    <message>
        <source>Pentagasket</source>
        <translation>Pentagone de Sierpiński</translation>
    </message>
    <message>
        <source>Hexagasket</source>
        <translation>Hexagone de Sierpiński</translation>
    </message>
    <message>
        <source>At most %1 cells can have a material of their own.</source>
        <translation>Au plus %1 cellules peuvent avoir leur propre matériau.</translation>
    </message>
    <message>
        <source>The conductance H cannot be %1. Use a number from 0.001 to 1e6, or 0 to insulate.</source>
        <translation>La conductance H ne peut pas valoir %1. Prenez un nombre de 0.001 à 1e6, ou 0 pour isoler.</translation>
    </message>
    <message>
        <source>The conductivity cannot be %1. Use a number from 0.001 to 1000, or 0 to remove the cell.</source>
        <translation>La conductivité ne peut pas valoir %1. Prenez un nombre de 0.001 à 1000, ou 0 pour retirer la cellule.</translation>
    </message>
    <message>
        <source>Finite differences cannot have materials. Use finite volumes.</source>
        <translation>Les différences finies n’admettent pas de matériaux. Prenez les volumes finis.</translation>
    </message>
    <message>
        <source>Finite differences cannot have a Robin corner. Use finite volumes.</source>
        <translation>Les différences finies n’admettent pas de coin de Robin. Prenez les volumes finis.</translation>
    </message>
    <message>
        <source>Level %1 is too deep: with materials or a Robin corner, the deepest level of &apos;%2&apos; is %3.</source>
        <translation>Le niveau %1 est trop fin&#xa0;: avec des matériaux ou un coin de Robin, le dernier niveau de «&#xa0;%2&#xa0;» est %3.</translation>
    </message>
    <message>
        <source>Every cell is removed. Leave at least one.</source>
        <translation>Toutes les cellules sont retirées. Laissez-en au moins une.</translation>
    </message>
    <message>
        <source>The materials</source>
        <translation>Les matériaux</translation>
    </message>
    <message>
        <source>The method is now finite volumes, as finite differences cannot solve this.</source>
        <translation>La méthode est maintenant celle des volumes finis, car les différences finies ne savent pas résoudre cela.</translation>
    </message>
    <message>
        <source>The level is now %1, the deepest with materials or a Robin corner.</source>
        <translation>Le niveau est maintenant %1, le dernier possible avec des matériaux ou un coin de Robin.</translation>
    </message>
    <message>
        <source>The mode is now number %1, the last within reach.</source>
        <translation>Le mode est maintenant le numéro %1, le dernier accessible.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a Robin condition. Give the conductance and the outside temperature, as in robin:2:0.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une condition de Robin. Donnez la conductance et la température extérieure, comme dans robin:2:0.</translation>
    </message>
    <message>
        <source>%1 It may also be &apos;insulated&apos;, or robin:H:V.</source>
        <translation>%1 On peut aussi écrire «&#xa0;insulated&#xa0;», ou robin:H:V.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a cell and its conductivity. Write it as in AB=0.1.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une cellule et sa conductivité. Écrivez par exemple AB=0.1.</translation>
    </message>
    <message>
        <source>There is no steady state: no heat can leave the piece with the cell %1, and the sources&apos; power there is %2, not 0.</source>
        <translation>Il n’y a pas d’état stationnaire&#xa0;: la chaleur ne peut pas quitter le morceau de la cellule %1, et la puissance des sources y vaut %2, et non 0.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a span of time for a heater. Give when it goes on, or on and later off, as in AB=1@0.1:0.3.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une durée de chauffage. Donnez l’instant où il s’allume, ou s’allume puis s’éteint, comme dans AB=1@0.1:0.3.</translation>
    </message>
    <message>
        <source>At most %1 cells can be hidden.</source>
        <translation>On peut masquer au plus %1 cellules.</translation>
    </message>
    <message>
        <source>Hide a cell</source>
        <translation>Masquer une cellule</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Masquer</translation>
    </message>
    <message>
        <source>Click a cell to heat it from now on, and again to switch it off.</source>
        <translation>Cliquez sur une cellule pour la chauffer dès maintenant, et de nouveau pour éteindre.</translation>
    </message>
    <message>
        <source>Click a cell to cool it from now on, and again to switch it off.</source>
        <translation>Cliquez sur une cellule pour la refroidir dès maintenant, et de nouveau pour éteindre.</translation>
    </message>
    <message>
        <source>Change a material</source>
        <translation>Changer un matériau</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Matériau</translation>
    </message>
    <message>
        <source>Click a cell to remove it, or to change how well it conducts. Click again to restore it.</source>
        <translation>Cliquez sur une cellule pour la retirer, ou pour changer sa conductivité. Cliquez de nouveau pour la rétablir.</translation>
    </message>
    <message>
        <source>Build your own</source>
        <translation>Construire la vôtre</translation>
    </message>
    <message>
        <source>The trace needs every eigenvalue. With materials they are known down to level %1, and one material is finer.</source>
        <translation>La trace demande toutes les valeurs propres. Avec des matériaux, elles sont connues jusqu’au niveau %1, et un matériau est plus fin.</translation>
    </message>
    <message>
        <source>The conductance H is too small to be solved accurately on this level. Raise it, or lower the level, the conductivities or the speed-up.</source>
        <translation>La conductance H est trop faible pour un calcul précis à ce niveau. Augmentez-la, ou baissez le niveau, les conductivités ou le facteur d’accélération.</translation>
    </message>
    <message>
        <source>A difference needs two runs of one shape that have cells in common, and no resistance.</source>
        <translation>Une différence demande deux calculs d’une même forme qui ont des cellules en commun, et aucune résistance.</translation>
    </message>
    <message>
        <source>MP4, WebM and GIF need the ffmpeg program, which is missing. Install it, or export numbered PNGs, which work without it.</source>
        <translation>Les formats MP4, WebM et GIF ont besoin du programme ffmpeg, qui est absent. Installez-le, ou exportez des PNG numérotés, qui s’en passent.</translation>
    </message>
    <message>
        <source>On Wayland the window needs XWayland, which does not answer. Install it, and log in again.</source>
        <translation>Sous Wayland, la fenêtre a besoin de XWayland, qui ne répond pas. Installez-le, puis rouvrez votre session.</translation>
    </message>
    <message>
        <source>This display does not offer OpenGL 3.2.</source>
        <translation>Cet affichage n’offre pas OpenGL 3.2.</translation>
    </message>
    <message>
        <source>its name is too long</source>
        <translation>son nom est trop long</translation>
    </message>
    <message>
        <source>on Windows a name cannot have any of &lt; &gt; : &quot; | ? *</source>
        <translation>sous Windows, un nom ne peut contenir aucun des signes &lt;&gt;:&quot;|?*</translation>
    </message>
    <message>
        <source>The table has no value for the cell %1. Give it one, or remove that cell from the shape.</source>
        <translation>Le tableau n’a pas de valeur pour la cellule %1. Donnez-lui-en une, ou retirez cette cellule de la forme.</translation>
    </message>
    <message>
        <source>the comma in &apos;%1,%2&apos; may mark decimals or separate two arguments of %3. Write &apos;%1.%2&apos; or &apos;%1, %2&apos;.</source>
        <translation>la virgule de «&#xa0;%1,%2&#xa0;» peut marquer des décimales ou séparer deux arguments de %3. Écrivez «&#xa0;%1.%2&#xa0;» ou «&#xa0;%1, %2&#xa0;».</translation>
    </message>
    <message>
        <source>the comma in &apos;%1,%2&apos; separates two arguments, so %3 has too many. For a decimal, write &apos;%1.%2&apos;.</source>
        <translation>la virgule de «&#xa0;%1,%2&#xa0;» sépare deux arguments, si bien que %3 en a trop. Pour un nombre décimal, écrivez «&#xa0;%1.%2&#xa0;».</translation>
    </message>
    <message>
        <source>The level is now %1, so that it has the finest material.</source>
        <translation>Le niveau est maintenant %1, pour contenir le matériau le plus fin.</translation>
    </message>
    <message>
        <source>Level %1 is too coarse for the material in the cell %2. Use level %3 or a deeper one.</source>
        <translation>Le niveau %1 est trop grossier pour le matériau de la cellule %2. Prenez le niveau %3 ou un niveau plus profond.</translation>
    </message>
    <message>
        <source>The heater in the removed cell is taken away.</source>
        <translation>Le chauffage de la cellule retirée est enlevé.</translation>
    </message>
    <message>
        <source>The cell %1 is removed, so it cannot have a heater.</source>
        <translation>La cellule %1 est retirée, et ne peut donc pas avoir de chauffage.</translation>
    </message>
    <message>
        <source>The two runs are to be alike in this, and it has no place on &apos;%1&apos;.</source>
        <translation>Les deux calculs doivent être semblables en cela, et cela n’a pas de place sur «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>%1 Give the second run its own &apos;%2&apos;.</source>
        <translation>%1 Donnez au second calcul sa propre clé «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The temperature at %2 has no place on &apos;%1&apos;.</source>
        <translation>La température en %2 n’a pas de place sur «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The material in the cell %2 has no place on &apos;%1&apos;.</source>
        <translation>Le matériau de la cellule %2 n’a pas de place sur «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The start has no place on &apos;%1&apos;.</source>
        <translation>L’état initial n’a pas de place sur «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The source has no place on &apos;%1&apos;.</source>
        <translation>La source n’a pas de place sur «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The heater in the cell %2 has no place on &apos;%1&apos;.</source>
        <translation>Le chauffage de la cellule %2 n’a pas de place sur «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Some of the paint has no place on &apos;%1&apos;.</source>
        <translation>Une partie de la peinture n’a pas de place sur «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The ends of the resistance have no place on &apos;%1&apos;.</source>
        <translation>Les bornes de la résistance n’ont pas de place sur «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The export would replace &apos;%1&apos;, which is not from an earlier export of this name. Move that file, or choose another name.</source>
        <translation>L’export remplacerait «&#xa0;%1&#xa0;», qui ne vient pas d’un export précédent de ce nom. Déplacez ce fichier, ou choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Frames that were left from a longer export have been removed: %1.</source>
        <translation>Les images restées d’un export plus long ont été supprimées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>At %1×%2 this MP4 will not play on Windows, which plays H.264 up to 4096×2304. Use that size or less, or WebM.</source>
        <translation>En %1×%2, ce MP4 ne sera pas lu par Windows, qui lit le H.264 jusqu’à 4096×2304. Prenez au plus cette taille, ou le WebM.</translation>
    </message>
    <message>
        <source>%1 (%2–%3)</source>
        <translation>%1 (%2–%3)</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>This pattern&apos;s speed-up depends on the direction: %1. No one speed-up makes its levels converge.</source>
        <translation>L’accélération de ce motif dépend de la direction&#xa0;: %1. Aucune accélération unique ne fait converger ses niveaux.</translation>
    </message>
    <message>
        <source>With the speed-up %1 in place of this pattern&apos;s own, %2, its levels do not converge.</source>
        <translation>Avec l’accélération %1 au lieu de celle du motif, %2, ses niveaux ne convergent pas.</translation>
    </message>
    <message>
        <source>There is no working OpenGL 3.2 here, so pictures are drawn in software. Everything works, though large scenes may be slower.</source>
        <translation>Il n’y a pas ici d’OpenGL 3.2 qui fonctionne, et les images sont donc dessinées par logiciel. Tout fonctionne, mais les grandes scènes peuvent être plus lentes.</translation>
    </message>
    <message>
        <source>%1 Pictures are now drawn in software.</source>
        <translation>%1 Les images sont maintenant dessinées par logiciel.</translation>
    </message>
    <message>
        <source>The graphics driver could not draw %1×%2 pixels.</source>
        <translation>Le pilote graphique n’a pas pu dessiner %1×%2 pixels.</translation>
    </message>
    <message>
        <source>This time cannot be reached accurately on this level. Use a lower level.</source>
        <translation>Cet instant ne peut pas être atteint avec précision à ce niveau. Prenez un niveau moins profond.</translation>
    </message>
    <message>
        <source>A study in m compares the levels up to %1, and one material needs level %2.</source>
        <translation>Une étude en m compare les niveaux jusqu’à %1, et un matériau demande le niveau %2.</translation>
    </message>
    <message>
        <source>The boundary of &apos;%1&apos; has %2 parts, and %3 conditions are given.</source>
        <translation>Le bord de «&#xa0;%1&#xa0;» a %2 parties, et %3 conditions sont données.</translation>
    </message>
    <message>
        <source>It is taken away. Undo brings it back.</source>
        <translation>Cet élément est enlevé. Annuler le rétablit.</translation>
    </message>
    <message>
        <source>This scene has no stages.</source>
        <translation>Cette scène n’a pas d’étapes.</translation>
    </message>
    <message>
        <source>%1 has not been read.</source>
        <translation>%1 n’a pas été lu.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>Impossible de lire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB.</source>
        <translation>%1 dépasse la limite de %2 Mio.</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>%1 leaks to %2, H = %3</source>
        <translation>%1 fuit vers %2, H = %3</translation>
    </message>
    <message>
        <source>the point %1</source>
        <translation>le point %1</translation>
    </message>
    <message>
        <source>between %1 and %2</source>
        <translation>entre %1 et %2</translation>
    </message>
    <message>
        <source>Walkers: %1</source>
        <translation>Marcheurs&#xa0;: %1</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solution</translation>
    </message>
    <message>
        <source>Resistance %1</source>
        <translation>Résistance %1</translation>
    </message>
    <message>
        <source>With a source</source>
        <translation>Avec une source</translation>
    </message>
    <message>
        <source>No heater</source>
        <translation>Sans chauffage</translation>
    </message>
    <message>
        <source>Heaters: %1</source>
        <translation>Chauffages&#xa0;: %1</translation>
    </message>
    <message>
        <source>Not painted</source>
        <translation>Sans peinture</translation>
    </message>
    <message>
        <source>Painted</source>
        <translation>Avec peinture</translation>
    </message>
    <message>
        <source>Leaks to %1, H = %2</source>
        <translation>Fuite vers %1, H = %2</translation>
    </message>
    <message>
        <source>Intact</source>
        <translation>Intacte</translation>
    </message>
    <message>
        <source>%1 cells removed</source>
        <translation>%1 cellules retirées</translation>
    </message>
    <message>
        <source>%1 cells changed</source>
        <translation>%1 cellules modifiées</translation>
    </message>
    <message>
        <source>One cell removed</source>
        <translation>Une cellule retirée</translation>
    </message>
    <message>
        <source>One cell conducts ×%1</source>
        <translation>Une cellule conduit ×%1</translation>
    </message>
    <message>
        <source>Speed-up %1</source>
        <translation>Accélération %1</translation>
    </message>
    <message>
        <source>m = %1</source>
        <translation>m = %1</translation>
    </message>
    <message>
        <source>h = %1</source>
        <translation>h = %1</translation>
    </message>
    <message>
        <source>Own unit of time</source>
        <translation>Unité de temps propre</translation>
    </message>
    <message>
        <source>Material&apos;s unit of time</source>
        <translation>Unité de temps du matériau</translation>
    </message>
    <message>
        <source>Time t</source>
        <translation>Temps t</translation>
    </message>
    <message>
        <source>Time t, in each run&apos;s unit</source>
        <translation>Temps t, dans l’unité de chaque calcul</translation>
    </message>
    <message>
        <source>Time t, in each shape&apos;s own unit</source>
        <translation>Temps t, propre à chaque forme</translation>
    </message>
    <message>
        <source>Time t, in the material&apos;s unit</source>
        <translation>Temps t, dans l’unité du matériau</translation>
    </message>
    <message>
        <source>Theory: slope %1</source>
        <translation>Théorie&#xa0;: pente %1</translation>
    </message>
    <message>
        <source>P%1</source>
        <translation>P%1</translation>
    </message>
    <message>
        <source>Peak temperature</source>
        <translation>Température du pic</translation>
    </message>
    <message>
        <source>Ordinary diffusion in %1D: slope %2</source>
        <translation>Diffusion ordinaire en %1D&#xa0;: pente %2</translation>
    </message>
    <message>
        <source>Counting function</source>
        <translation>Fonction de comptage</translation>
    </message>
    <message>
        <source>Eigenvalue λ</source>
        <translation>Valeur propre λ</translation>
    </message>
    <message>
        <source>Modes up to λ</source>
        <translation>Modes jusqu’à λ</translation>
    </message>
    <message>
        <source>Against level %1</source>
        <translation>Par rapport au niveau %1</translation>
    </message>
    <message>
        <source>Time step h</source>
        <translation>Pas h</translation>
    </message>
    <message>
        <source>Level m</source>
        <translation>Niveau m</translation>
    </message>
    <message>
        <source>Largest L² error</source>
        <translation>Erreur L² maximale</translation>
    </message>
    <message>
        <source>u</source>
        <translation>u</translation>
    </message>
    <message>
        <source>Heat</source>
        <translation>Chaleur</translation>
    </message>
    <message>
        <source>Put in</source>
        <translation>Apportée</translation>
    </message>
    <message>
        <source>At the start, and put in</source>
        <translation>Au départ, et apportée</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Stockée</translation>
    </message>
    <message>
        <source>Lost through the boundary</source>
        <translation>Perdue par le bord</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Énergie</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Totale</translation>
    </message>
    <message>
        <source>Of motion</source>
        <translation>De mouvement</translation>
    </message>
    <message>
        <source>Of stretching</source>
        <translation>De tension</translation>
    </message>
    <message>
        <source>Mean squared distance</source>
        <translation>Carré moyen de la distance</translation>
    </message>
    <message>
        <source>Ordinary diffusion: slope 1</source>
        <translation>Diffusion ordinaire&#xa0;: pente 1</translation>
    </message>
    <message>
        <source>t = %1</source>
        <translation>t = %1</translation>
    </message>
    <message>
        <source>On a rod: straight</source>
        <translation>Sur une tige&#xa0;: une droite</translation>
    </message>
    <message>
        <source>Time t, in the shape&apos;s own unit</source>
        <translation>Temps t, propre à la forme</translation>
    </message>
    <message>
        <source>%1, m = %2</source>
        <translation>%1, m = %2</translation>
    </message>
    <message>
        <source>The interval&apos;s, scaled to match</source>
        <translation>Celle du segment, mise à l’échelle</translation>
    </message>
    <message>
        <source>symmetric log</source>
        <translation>log symétrique</translation>
    </message>
    <message>
        <source>log scale, which leaves out 0</source>
        <translation>échelle log, sans le 0</translation>
    </message>
    <message>
        <source>log scale</source>
        <translation>échelle log</translation>
    </message>
    <message>
        <source>a band is a swing too fine to draw</source>
        <translation>bande&#xa0;: oscillation trop fine à tracer</translation>
    </message>
    <message>
        <source>Pattern %1</source>
        <translation>Motif %1</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>Calcul %1</translation>
    </message>
    <message>
        <source>Potential</source>
        <translation>Potentiel</translation>
    </message>
    <message>
        <source>%1. If another program has it open, close it there, or choose another name</source>
        <translation>%1. Si un autre programme l’a ouvert, fermez-le dans ce programme, ou choisissez un autre nom</translation>
    </message>
    <message>
        <source>it is a device or a pipe</source>
        <translation>c’est un périphérique ou un tube</translation>
    </message>
    <message>
        <source>%1 is solved by finite volumes, not by finite differences.</source>
        <translation>%1 se résout par volumes finis, et non par différences finies.</translation>
    </message>
    <message>
        <source>%1 has no steady state: it oscillates for ever.</source>
        <translation>%1 n’a pas d’état stationnaire&#xa0;: elle oscille sans fin.</translation>
    </message>
    <message>
        <source>%1 has no flow of heat for arrows to show.</source>
        <translation>%1 n’a pas de flux de chaleur que des flèches pourraient montrer.</translation>
    </message>
    <message>
        <source>%1 has no walkers: they only wander, as heat does.</source>
        <translation>%1 n’a pas de marcheurs&#xa0;: ils ne font qu’errer, comme la chaleur.</translation>
    </message>
    <message>
        <source>The heat equation</source>
        <translation>L’équation de la chaleur</translation>
    </message>
    <message>
        <source>The wave equation</source>
        <translation>L’équation des ondes</translation>
    </message>
    <message>
        <source>%1 takes only these schemes: %2.</source>
        <translation>%1 ne prend que ces schémas&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 has no such plot. %2 has.</source>
        <translation>%1 n’a pas ce graphique. %2 le propose.</translation>
    </message>
    <message>
        <source>This is measured for heat alone, without a source or a histogram.</source>
        <translation>Cette mesure ne vaut que pour la chaleur seule, sans source ni histogramme.</translation>
    </message>
    <message>
        <source>Only the simplices and the square have a transform, and only without materials or Robin conditions.</source>
        <translation>Seuls les simplexes et le carré ont une transformée, et seulement sans matériaux ni conditions de Robin.</translation>
    </message>
    <message>
        <source>The function is not finite at every rate of decay.</source>
        <translation>La fonction n’est pas finie pour tous les taux de décroissance.</translation>
    </message>
    <message>
        <source>specks are samples of a swing too fast to follow</source>
        <translation>les points échantillonnent une oscillation trop rapide pour être suivie</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>What the picture, the probes and the plots show.</source>
        <translation>Ce que montrent l’image, les sondes et les graphiques.</translation>
    </message>
    <message>
        <source>Change the field</source>
        <translation>Changer de champ</translation>
    </message>
    <message>
        <source>Schrödinger&apos;s equation</source>
        <translation>Équation de Schrödinger</translation>
    </message>
    <message>
        <source>Density |ψ|²</source>
        <translation>Densité |ψ|²</translation>
    </message>
    <message>
        <source>Mean density</source>
        <translation>Densité moyenne</translation>
    </message>
    <message>
        <source>Real part u</source>
        <translation>Partie réelle u</translation>
    </message>
    <message>
        <source>Imaginary part v</source>
        <translation>Partie imaginaire v</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Probabilité</translation>
    </message>
    <message>
        <source>Total probability</source>
        <translation>Probabilité totale</translation>
    </message>
    <message>
        <source>%1 takes no source, no heater and no boundary value but 0.</source>
        <translation>%1 ne prend ni source, ni chauffage, ni valeur au bord autre que 0.</translation>
    </message>
    <message>
        <source>The run is now a quantum particle, in linear time. The tool Pluck places it.</source>
        <translation>Le calcul est maintenant celui d’une particule quantique, en temps linéaire. L’outil Pincer la place.</translation>
    </message>
    <message>
        <source>Sources are taken away, and what was held is now held at 0.</source>
        <translation>Les sources sont retirées, et ce qui était maintenu l’est maintenant à 0.</translation>
    </message>
    <message>
        <source>Place the particle</source>
        <translation>Placer la particule</translation>
    </message>
    <message>
        <source>Density and phase</source>
        <translation>Densité et phase</translation>
    </message>
    <message>
        <source>Beyond heat</source>
        <translation>Au-delà de la chaleur</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>%1 has no such field. %2 has.</source>
        <translation>%1 n’a pas ce champ. %2 le propose.</translation>
    </message>
    <message>
        <source>The table has a column v, but a start gives u alone. Delete that column to start with v = 0.</source>
        <translation>Le tableau a une colonne v, mais un départ ne donne que u. Supprimez cette colonne pour partir de v = 0.</translation>
    </message>
    <message>
        <source>The diffusivity cannot be %1. Use a number from 1e-12 to 1e12.</source>
        <translation>La diffusivité ne peut pas valoir %1. Prenez un nombre de 1e-12 à 1e12.</translation>
    </message>
    <message>
        <source>A corner is one point, so its temperature cannot use x, y or z.</source>
        <translation>Un coin est un seul point&#xa0;: sa température ne peut dépendre ni de x, ni de y, ni de z.</translation>
    </message>
    <message>
        <source>The temperature of a side is not finite all along it.</source>
        <translation>La température d’un côté n’est pas finie sur toute sa longueur.</translation>
    </message>
    <message>
        <source>A transform needs a boundary that does not change with time.</source>
        <translation>Une transformée demande un bord qui ne change pas avec le temps.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no name for a parameter. Use up to %2 Latin or Greek letters, digits and underscores, and begin with a letter.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas nommer un paramètre. Prenez au plus %2 lettres latines ou grecques, chiffres et tirets bas, en commençant par une lettre.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has a meaning in formulas. Give the parameter another name.</source>
        <translation>«&#xa0;%1&#xa0;» a déjà un sens dans les formules. Donnez un autre nom au paramètre.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is too large. Use a number from -1e100 to 1e100.</source>
        <translation>«&#xa0;%1&#xa0;» est trop grand. Prenez un nombre de -1e100 à 1e100.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a range. Give its low and its high end, as in 0:200.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un intervalle. Donnez sa borne basse et sa borne haute, comme dans 0:200.</translation>
    </message>
    <message>
        <source>The value %1 is outside the range %2.</source>
        <translation>La valeur %1 est hors de l’intervalle %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a name and its value. Write it as in r=50, or with the ends of its slider as in r=50 in 0:200.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nom suivi de sa valeur. Écrivez r=50 ou, avec les bornes de son curseur, r=50 in 0:200.</translation>
    </message>
    <message>
        <source>Use x, y, z and parameters.</source>
        <translation>Utilisez x, y, z et des paramètres.</translation>
    </message>
    <message>
        <source>Use x, y, z, t and parameters.</source>
        <translation>Utilisez x, y, z, t et des paramètres.</translation>
    </message>
    <message>
        <source>Use t and parameters.</source>
        <translation>Utilisez t et des paramètres.</translation>
    </message>
    <message>
        <source>Use only parameters.</source>
        <translation>N’utilisez que des paramètres.</translation>
    </message>
    <message>
        <source>this formula cannot depend on %1. %2</source>
        <translation>cette formule ne peut pas dépendre de %1. %2</translation>
    </message>
    <message>
        <source>The problem is too stiff to finish: at t = %1 it needs steps of %2, and so %3 more of them. Make its rates smaller, or its timeline shorter.</source>
        <translation>Le problème est trop raide pour aboutir&#xa0;: à t = %1, il demande des pas de %2, donc encore %3 pas. Réduisez ses taux, ou raccourcissez la ligne du temps.</translation>
    </message>
    <message>
        <source>A formula has no finite value in the cell %2 just after t = %1, where u = %3.</source>
        <translation>Une formule n’a pas de valeur finie dans la cellule %2 juste après t = %1, où u = %3.</translation>
    </message>
    <message>
        <source>The solution blows up in the cell %2 at t = %1, where u = %3.</source>
        <translation>La solution explose dans la cellule %2 à t = %1, où u = %3.</translation>
    </message>
    <message>
        <source>A reaction or a boundary that changes with time is solved by finite volumes.</source>
        <translation>Une réaction ou un bord qui change avec le temps se résout par volumes finis.</translation>
    </message>
    <message>
        <source>The field v has a start, but no term g. Give it one, if only 0.</source>
        <translation>Le champ v a un départ, mais pas de terme g. Donnez-lui-en un, même nul.</translation>
    </message>
    <message>
        <source>%1 may have many steady states or none, so t = ∞ is not known. Use a longer timeline.</source>
        <translation>%1 peut avoir plusieurs états stationnaires ou aucun&#xa0;: t = ∞ est donc inconnu. Allongez la ligne du temps.</translation>
    </message>
    <message>
        <source>Your own equation</source>
        <translation>Votre équation</translation>
    </message>
    <message>
        <source>An equation with t, u or v in its terms</source>
        <translation>Une équation dont les termes contiennent t, u ou v</translation>
    </message>
    <message>
        <source>Adaptive</source>
        <translation>Adaptatif</translation>
    </message>
    <message>
        <source>Field u</source>
        <translation>Champ u</translation>
    </message>
    <message>
        <source>Both u and v</source>
        <translation>u et v ensemble</translation>
    </message>
    <message>
        <source>Field v</source>
        <translation>Champ v</translation>
    </message>
    <message>
        <source>Start of v</source>
        <translation>Départ de v</translation>
    </message>
    <message>
        <source>There is now a second field v, with a source of its own to change.</source>
        <translation>Il y a maintenant un second champ v, avec sa propre source à modifier.</translation>
    </message>
    <message>
        <source>What was driven is now held at 0.</source>
        <translation>Ce qui variait avec le temps est maintenant maintenu à 0.</translation>
    </message>
    <message>
        <source>The scheme is now the adaptive one, which chooses its own steps.</source>
        <translation>Le schéma est maintenant le schéma adaptatif, qui choisit lui-même ses pas.</translation>
    </message>
    <message>
        <source>Time now plays evenly.</source>
        <translation>Le temps s’écoule maintenant uniformément.</translation>
    </message>
    <message>
        <source>The parameter &apos;%1&apos; is given twice.</source>
        <translation>Le paramètre «&#xa0;%1&#xa0;» est donné deux fois.</translation>
    </message>
    <message>
        <source>The parameters</source>
        <translation>Les paramètres</translation>
    </message>
    <message>
        <source>There are no parameters.</source>
        <translation>Il n’y a pas de paramètre.</translation>
    </message>
    <message>
        <source>Diffusivity</source>
        <translation>Diffusivité</translation>
    </message>
    <message>
        <source>The D of ∂u/∂t = D Δu + f: a number, or a formula in parameters.</source>
        <translation>Le D de ∂u/∂t = D Δu + f&#xa0;: un nombre, ou une formule des paramètres.</translation>
    </message>
    <message>
        <source>Change the diffusivity</source>
        <translation>Changer la diffusivité</translation>
    </message>
    <message>
        <source>Diffusivity of v</source>
        <translation>Diffusivité de v</translation>
    </message>
    <message>
        <source>The E of ∂v/∂t = E Δv + g: a number, which may be 0, or a formula in parameters.</source>
        <translation>Le E de ∂v/∂t = E Δv + g&#xa0;: un nombre, qui peut être nul, ou une formule des paramètres.</translation>
    </message>
    <message>
        <source>A run holds at most %1 parameters.</source>
        <translation>Un calcul a au plus %1 paramètres.</translation>
    </message>
    <message>
        <source>Fisher–KPP</source>
        <translation>Fisher–KPP</translation>
    </message>
    <message>
        <source>Allen–Cahn</source>
        <translation>Allen–Cahn</translation>
    </message>
    <message>
        <source>Turing patterns</source>
        <translation>Motifs de Turing</translation>
    </message>
    <message>
        <source>Gray–Scott</source>
        <translation>Gray–Scott</translation>
    </message>
    <message>
        <source>FitzHugh–Nagumo</source>
        <translation>FitzHugh–Nagumo</translation>
    </message>
    <message>
        <source>There is no field v until it has a source. Give it one, if only uniform:0, with --source-v.</source>
        <translation>Le champ v n’existe qu’avec une source. Donnez-lui-en une, même uniform:0, avec --source-v.</translation>
    </message>
    <message>
        <source>%1 takes no formula in t, u or v, and no second field. The heat equation does.</source>
        <translation>%1 n’accepte ni formule en t, u ou v, ni second champ. L’équation de la chaleur les accepte.</translation>
    </message>
    <message>
        <source>There is no field v to paint.</source>
        <translation>Il n’y a pas de champ v à peindre.</translation>
    </message>
    <message>
        <source>Arrows show the flow of u, so show that field.</source>
        <translation>Les flèches montrent le flux de u&#xa0;: affichez donc ce champ.</translation>
    </message>
    <message>
        <source>How time advances. “Exact” takes no steps, and so has no error in time. “Adaptive” chooses its own steps, for an error of about 1e-5.</source>
        <translation>La façon dont le temps avance. «&#xa0;Exact&#xa0;» ne fait pas de pas, et n’a donc pas d’erreur en temps. «&#xa0;Adaptatif&#xa0;» choisit ses pas, pour une erreur d’environ 1e-5.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no value from -1e100 to 1e100.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de valeur entre -1e100 et 1e100.</translation>
    </message>
    <message>
        <source>The step is past the stability limit. The run ends before its values overflow.</source>
        <translation>Le pas dépasse la limite de stabilité. Le calcul s’arrête avant que ses valeurs ne débordent.</translation>
    </message>
    <message>
        <source>Change the equation</source>
        <translation>Changer d’équation</translation>
    </message>
    <message>
        <source>Heat spreads and fades, a wave keeps its energy, and Schrödinger&apos;s equation moves a quantum particle. The others are reactions, to start from and change.</source>
        <translation>La chaleur s’étale et s’éteint, une onde garde son énergie, et l’équation de Schrödinger meut une particule quantique. Les autres sont des réactions, à prendre comme point de départ.</translation>
    </message>
    <message>
        <source>a formula gives the same values every time. Write noise, as in 1+0.01noise, or use random:1.</source>
        <translation>une formule donne chaque fois les mêmes valeurs. Pour du bruit, écrivez noise, comme dans 1+0.01noise, ou prenez random:1.</translation>
    </message>
    <message>
        <source>A formula uses this parameter, so it needs a value.</source>
        <translation>Une formule utilise ce paramètre&#xa0;: il lui faut donc une valeur.</translation>
    </message>
    <message>
        <source>Change a parameter</source>
        <translation>Modifier un paramètre</translation>
    </message>
    <message>
        <source>Add a parameter</source>
        <translation>Ajouter un paramètre</translation>
    </message>
    <message>
        <source>Give %1 or %2, not both.</source>
        <translation>Donnez %1 ou %2, mais pas les deux.</translation>
    </message>
    <message>
        <source>A page holds at most %1 values of a sweep.</source>
        <translation>Une page contient au plus %1 valeurs d’un balayage.</translation>
    </message>
    <message>
        <source>A film of %1 frames has too few for this sweep.</source>
        <translation>Un film de %1 images en a trop peu pour ce balayage.</translation>
    </message>
    <message>
        <source>A sheet holds at most %1 values of a sweep.</source>
        <translation>Une planche contient au plus %1 valeurs d’un balayage.</translation>
    </message>
    <message>
        <source>A page has its own timeline and camera, so sweep something else.</source>
        <translation>Une page a sa propre ligne de temps et sa propre caméra&#xa0;: balayez autre chose.</translation>
    </message>
    <message>
        <source>nothing is drawn where the solution breaks down</source>
        <translation>rien n’est tracé là où la solution cesse d’exister</translation>
    </message>
    <message>
        <source>Diffusivity D</source>
        <translation>Diffusivité D</translation>
    </message>
    <message>
        <source>Diffusivity E</source>
        <translation>Diffusivité E</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Coins</translation>
    </message>
    <message>
        <source>Sides</source>
        <translation>Côtés</translation>
    </message>
    <message>
        <source>Speed-up</source>
        <translation>Accélération</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Rotation</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Inclinaison</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomer</translation>
    </message>
    <message>
        <source>Mode %1 is out of reach on this level.</source>
        <translation>Le mode %1 est hors de portée à ce niveau.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a sweep. Give a first value, a last and their count, as in r=0:100:21, or a list, as in level=3,4,5.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un balayage. Donnez une première valeur, une dernière et leur nombre, comme r=0:100:21, ou une liste, comme level=3,4,5.</translation>
    </message>
    <message>
        <source>A sweep has at most %1 values.</source>
        <translation>Un balayage a au plus %1 valeurs.</translation>
    </message>
    <message>
        <source>The value %1 comes twice. In a list, a comma parts two values, so write decimals with a point.</source>
        <translation>La valeur %1 figure deux fois. Dans une liste, la virgule sépare deux valeurs&#xa0;: écrivez les décimales avec un point.</translation>
    </message>
    <message>
        <source>No formula uses &apos;%1&apos;. Upper and lower case differ.</source>
        <translation>Aucune formule n’utilise «&#xa0;%1&#xa0;». Majuscules et minuscules diffèrent.</translation>
    </message>
    <message>
        <source>Change the sweep</source>
        <translation>Modifier le balayage</translation>
    </message>
    <message>
        <source>%1 at t = %2</source>
        <translation>%1 à t = %2</translation>
    </message>
    <message>
        <source>No mode grows</source>
        <translation>Aucun mode ne croît</translation>
    </message>
    <message>
        <source>Growing, of the modes listed: %1</source>
        <translation>Modes qui croissent, parmi ceux listés&#xa0;: %1</translation>
    </message>
    <message>
        <source>Modes that grow: %1</source>
        <translation>Modes qui croissent&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Band of growth near u = %1, v = %2</source>
        <translation>Bande de croissance près de u = %1, v = %2</translation>
    </message>
    <message>
        <source>Band of growth near u = %1</source>
        <translation>Bande de croissance près de u = %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is unknown.</source>
        <translation>«&#xa0;%1&#xa0;» est inconnu.</translation>
    </message>
    <message>
        <source>Eigenvalues</source>
        <translation>Valeurs propres</translation>
    </message>
    <message>
        <source>The solution blows up at t = %1, with u = %3 in %2 and in every other cell.</source>
        <translation>La solution explose à t = %1, avec u = %3 dans %2 et dans toutes les autres cellules.</translation>
    </message>
    <message>
        <source>The conductivities are too far apart to be solved accurately on this level. Bring them closer together, or use a lower level.</source>
        <translation>Les conductivités sont trop éloignées pour un calcul précis à ce niveau. Rapprochez-les, ou baissez le niveau.</translation>
    </message>
    <message>
        <source>Cold</source>
        <translation>Froid</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pic</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Flèches</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Graphique</translation>
    </message>
    <message>
        <source>Two runs</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Cellules</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Graphe</translation>
    </message>
    <message>
        <source>A hot point</source>
        <translation>Un point chaud</translation>
    </message>
    <message>
        <source>Heat on the gasket</source>
        <translation>La chaleur sur le triangle</translation>
    </message>
    <message>
        <source>This is heat spreading through a fractal, the Sierpiński gasket: move a slider, or take the flame and paint on it.</source>
        <translation>Voici la chaleur qui se répand dans une fractale, le triangle de Sierpiński&#xa0;: bougez un curseur, ou prenez la flamme et peignez.</translation>
    </message>
    <message>
        <source>Heat on the tetrahedron</source>
        <translation>La chaleur sur le tétraèdre</translation>
    </message>
    <message>
        <source>Heat spreads from one hot point through the Sierpiński tetrahedron: drag the picture to turn it.</source>
        <translation>La chaleur se répand depuis un point chaud dans le tétraèdre de Sierpiński&#xa0;: faites glisser l’image pour le tourner.</translation>
    </message>
    <message>
        <source>A tent of heat</source>
        <translation>Une tente de chaleur</translation>
    </message>
    <message>
        <source>Height is temperature, and the gasket rises to a tent between three corners that are kept cold, warm and hot.</source>
        <translation>La hauteur est la température, et le triangle se dresse en tente entre trois coins maintenus froid, tiède et chaud.</translation>
    </message>
    <message>
        <source>Across the carpet</source>
        <translation>À travers le tapis</translation>
    </message>
    <message>
        <source>The Sierpiński carpet is heated on the left and cooled on the right, and the heat must go round every hole.</source>
        <translation>Le tapis de Sierpiński est chauffé à gauche et refroidi à droite, et la chaleur doit contourner chaque trou.</translation>
    </message>
    <message>
        <source>A glowing sponge</source>
        <translation>Une éponge incandescente</translation>
    </message>
    <message>
        <source>One corner of the Menger sponge starts hot, and shares its heat with the rest: drag the picture to turn it.</source>
        <translation>Un coin de l’éponge de Menger est chaud au départ, et partage sa chaleur avec le reste&#xa0;: faites glisser l’image pour la tourner.</translation>
    </message>
    <message>
        <source>Towers round a heater</source>
        <translation>Des tours autour d’un chauffage</translation>
    </message>
    <message>
        <source>A heater warms the middle of the Vicsek set, and each column is as high as its cell is hot.</source>
        <translation>Un chauffage réchauffe le milieu de l’ensemble de Vicsek, et chaque colonne est d’autant plus haute que sa cellule est chaude.</translation>
    </message>
    <message>
        <source>A crowd of walkers</source>
        <translation>Une foule de marcheurs</translation>
    </message>
    <message>
        <source>Each dot jumps from cell to cell at random, and together they spread just as the heat beneath them does.</source>
        <translation>Chaque point saute au hasard de cellule en cellule, et ensemble ils s’étalent tout comme la chaleur sous eux.</translation>
    </message>
    <message>
        <source>A plucked gasket</source>
        <translation>Un triangle pincé</translation>
    </message>
    <message>
        <source>The gasket is plucked like a string, and every hole reflects a part of the wave: take Pluck to start another.</source>
        <translation>Le triangle est pincé comme une corde, et chaque trou réfléchit une partie de l’onde&#xa0;: prenez Pincer pour en lancer une autre.</translation>
    </message>
    <message>
        <source>A quantum particle</source>
        <translation>Une particule quantique</translation>
    </message>
    <message>
        <source>A quantum particle roams the carpet: it is most likely where the picture is brightest, and the hue is its phase.</source>
        <translation>Une particule quantique parcourt le tapis&#xa0;: elle est le plus probablement là où l’image est claire, et la teinte est sa phase.</translation>
    </message>
    <message>
        <source>Turing&apos;s spots</source>
        <translation>Les taches de Turing</translation>
    </message>
    <message>
        <source>Two substances react and diffuse, and spots grow out of faint noise: move the slider of γ to change their size.</source>
        <translation>Deux substances réagissent et diffusent, et des taches naissent d’un faible bruit&#xa0;: le curseur de γ change leur taille.</translation>
    </message>
    <message>
        <source>A pulse that never ends</source>
        <translation>Une impulsion sans fin</translation>
    </message>
    <message>
        <source>A pulse like that of a nerve runs round the middle hole for ever, as each cell recovers before it comes back.</source>
        <translation>Une impulsion semblable à celle d’un nerf tourne sans fin autour du grand trou, car chaque cellule récupère avant son retour.</translation>
    </message>
    <message>
        <source>Two phases part</source>
        <translation>Deux phases se séparent</translation>
    </message>
    <message>
        <source>A mixture parts into two phases, and the borders between them come to rest where the shape is narrowest.</source>
        <translation>Un mélange se sépare en deux phases, et leurs frontières s’arrêtent là où la forme est la plus étroite.</translation>
    </message>
    <message>
        <source>A lesson has at most %1 stages.</source>
        <translation>Une leçon a au plus&#xa0;%1 étapes.</translation>
    </message>
    <message>
        <source>A lesson needs one stage at least.</source>
        <translation>Une leçon a au moins une étape.</translation>
    </message>
    <message>
        <source>Change the view</source>
        <translation>Changer la vue</translation>
    </message>
    <message>
        <source>Change the words</source>
        <translation>Changer le texte</translation>
    </message>
    <message>
        <source>Change the moment</source>
        <translation>Changer l’instant</translation>
    </message>
    <message>
        <source>Add a stage</source>
        <translation>Ajouter une étape</translation>
    </message>
    <message>
        <source>Move a stage</source>
        <translation>Déplacer une étape</translation>
    </message>
    <message>
        <source>Delete a stage</source>
        <translation>Supprimer une étape</translation>
    </message>
    <message>
        <source>This scene is no lesson.</source>
        <translation>Cette scène n’est pas une leçon.</translation>
    </message>
    <message>
        <source>A whole lesson needs one of these: %1.</source>
        <translation>Une leçon entière demande l’un de ces formats&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This film would have over %1 frames. Give its stages more speed, or it fewer frames a second.</source>
        <translation>Ce film aurait plus de %1 images. Accélérez ses étapes, ou réduisez le nombre d’images par seconde.</translation>
    </message>
    <message>
        <source>They reach %1</source>
        <translation>Elles atteignent %1</translation>
    </message>
    <message>
        <source>%1: t = %2</source>
        <translation>%1&#xa0;: t = %2</translation>
    </message>
    <message>
        <source>Mark curves at</source>
        <translation>Marquer les courbes à</translation>
    </message>
    <message>
        <source>The plot over time marks when each curve first reaches this value, and how many times later than the one before.</source>
        <translation>Le graphique au cours du temps marque quand chaque courbe atteint cette valeur, et combien de fois plus tard que la précédente.</translation>
    </message>
    <message>
        <source>Mean temperature</source>
        <translation>Température moyenne</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
    <message>
        <source>To stay under %1 MB a page, the file shows means on level %2. A PNG would show level %3.</source>
        <translation>Pour rester sous %1 Mo par page, le fichier montre des moyennes au niveau %2. Un PNG montrerait le niveau %3.</translation>
    </message>
    <message>
        <source>The stage itself has no value of %1.</source>
        <translation>L’étape elle-même n’a pas de valeur de %1.</translation>
    </message>
    <message>
        <source>Stage %1 has no slider. %2</source>
        <translation>L’étape %1 n’a pas de curseur. %2</translation>
    </message>
    <message>
        <source>Heat trace Z(t) × t%1</source>
        <translation>Trace de la chaleur Z(t) × t%1</translation>
    </message>
</context>
<context>
    <name>sierpinski::Notice</name>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>sierpinski::ParameterStrip</name>
    <message>
        <source>From %1 to %2. The keys U and D move it up and down, and A chooses another.</source>
        <translation>De %1 à %2. Les touches U et D l’augmentent et le diminuent, et A en choisit un autre.</translation>
    </message>
    <message>
        <source>Type a value, or one with the slider&apos;s ends, as in 50 in 0:200.</source>
        <translation>Saisissez une valeur, éventuellement avec les bornes du curseur, comme dans 50 in 0:200.</translation>
    </message>
</context>
<context>
    <name>sierpinski::PatternGrid</name>
    <message>
        <source>Bottom layer</source>
        <translation>Couche du bas</translation>
    </message>
    <message>
        <source>Middle layer</source>
        <translation>Couche du milieu</translation>
    </message>
    <message>
        <source>Top layer</source>
        <translation>Couche du haut</translation>
    </message>
    <message>
        <source>Row %1, place %2</source>
        <translation>Ligne %1, case %2</translation>
    </message>
</context>
<context>
    <name>sierpinski::PlotPanel</name>
    <message>
        <source>Plots</source>
        <translation>Courbes</translation>
    </message>
    <message>
        <source>What is plotted.</source>
        <translation>Ce qui est tracé.</translation>
    </message>
    <message>
        <source>The plot comes with the answer.</source>
        <translation>Le graphique viendra avec la réponse.</translation>
    </message>
</context>
<context>
    <name>sierpinski::ProblemControls</name>
    <message>
        <source>Held at</source>
        <translation>Fixé à</translation>
    </message>
    <message>
        <source>Insulated</source>
        <translation>Isolé</translation>
    </message>
    <message>
        <source>Leaks to</source>
        <translation>Fuit vers</translation>
    </message>
    <message>
        <source>through H =</source>
        <translation>avec H =</translation>
    </message>
    <message>
        <source>One that leaks (a Robin condition) is joined to the temperature outside by the conductance H: 0 insulates, and a large H holds.</source>
        <translation>Un bord qui fuit (condition de Robin) est relié à la température extérieure par la conductance H&#xa0;: 0 l’isole, et un grand H le fixe.</translation>
    </message>
    <message>
        <source>The temperature may be a formula, such as sin(20t).</source>
        <translation>La température peut être une formule, comme sin(20t).</translation>
    </message>
</context>
<context>
    <name>sierpinski::RangeControls</name>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Plage</translation>
    </message>
    <message>
        <source>The temperatures that the colours span.</source>
        <translation>Les températures que couvrent les couleurs.</translation>
    </message>
    <message>
        <source>Low end</source>
        <translation>Borne basse</translation>
    </message>
    <message>
        <source>The temperature of the coldest colour.</source>
        <translation>La température de la couleur la plus froide.</translation>
    </message>
    <message>
        <source>High end</source>
        <translation>Borne haute</translation>
    </message>
    <message>
        <source>The temperature of the hottest colour.</source>
        <translation>La température de la couleur la plus chaude.</translation>
    </message>
</context>
<context>
    <name>sierpinski::Recovery</name>
    <message>
        <source>Unsaved work would not survive a crash, because no copy of it can be kept.</source>
        <translation>Le travail non enregistré ne survivrait pas à un plantage, car aucune copie ne peut en être gardée.</translation>
    </message>
</context>
<context>
    <name>sierpinski::RecoveryNotice</name>
    <message>
        <source>The program ended before a scene was saved.</source>
        <translation>Le programme s’est arrêté avant l’enregistrement d’une scène.</translation>
    </message>
    <message>
        <source>Restore that scene</source>
        <translation>Restaurer cette scène</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>L’abandonner</translation>
    </message>
</context>
<context>
    <name>sierpinski::RunTabs</name>
    <message>
        <source>Run to edit</source>
        <translation>Calcul à régler</translation>
    </message>
    <message>
        <source>What the runs differ in changes for this one alone. All else changes for both.</source>
        <translation>Ce qui distingue les calculs ne change que pour celui-ci. Tout le reste change pour les deux.</translation>
    </message>
</context>
<context>
    <name>sierpinski::SceneFiles</name>
    <message>
        <source>Open a scene</source>
        <translation>Ouvrir une scène</translation>
    </message>
    <message>
        <source>Save the scene</source>
        <translation>Enregistrer la scène</translation>
    </message>
    <message>
        <source>Scenes (*.heat *.json)</source>
        <translation>Scènes (*.heat *.json)</translation>
    </message>
    <message>
        <source>The scene has changes that are not saved. Save them?</source>
        <translation>La scène a des modifications non enregistrées. Les enregistrer&#xa0;?</translation>
    </message>
    <message>
        <source>Scenes, their pictures and their pages (*.heat *.json *.png *.html *.htm);;All files (*)</source>
        <translation>Scènes, leurs images et leurs pages (*.heat *.json *.png *.html *.htm);;Tous les fichiers (*)</translation>
    </message>
</context>
<context>
    <name>sierpinski::Screenshots</name>
    <message>
        <source>Save a screenshot</source>
        <translation>Enregistrer une capture</translation>
    </message>
</context>
<context>
    <name>sierpinski::ShapeEditor</name>
    <message>
        <source>Draw your own shape</source>
        <translation>Dessiner votre forme</translation>
    </message>
    <message>
        <source>Use this shape</source>
        <translation>Utiliser cette forme</translation>
    </message>
    <message>
        <source>Click to keep a place or to make it a hole. Each place that is kept holds a small copy of the whole.</source>
        <translation>Cliquez pour garder une case ou en faire un trou. Chaque case gardée contient une petite copie du tout.</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>Triangles</translation>
    </message>
    <message>
        <source>Squares</source>
        <translation>Carrés</translation>
    </message>
    <message>
        <source>Cubes</source>
        <translation>Cubes</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Grille</translation>
    </message>
    <message>
        <source>What the shape is made of.</source>
        <translation>Ce dont la forme est faite.</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>How many times smaller each copy is than the whole.</source>
        <translation>Combien de fois chaque copie est plus petite que le tout.</translation>
    </message>
    <message>
        <source>Mirror each click</source>
        <translation>Refléter chaque clic</translation>
    </message>
    <message>
        <source>A click also changes the places that are its mirror images.</source>
        <translation>Un clic change aussi les cases symétriques.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>Copies</translation>
    </message>
    <message>
        <source>How many copies of itself the shape is made of.</source>
        <translation>De combien de copies d’elle-même la forme est faite.</translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation>Dimension</translation>
    </message>
    <message>
        <source>A line has 1, a plate 2 and a block 3.</source>
        <translation>Une ligne vaut 1, une plaque 2 et un bloc 3.</translation>
    </message>
    <message>
        <source>Speed-up</source>
        <translation>Accélération</translation>
    </message>
    <message>
        <source>How many times faster heat crosses a copy than the whole. Type another to replace the one that is measured.</source>
        <translation>Combien de fois la chaleur traverse une copie plus vite que le tout. Tapez-en une autre pour remplacer celle qui est mesurée.</translation>
    </message>
    <message>
        <source>Walk dimension</source>
        <translation>Dimension de marche</translation>
    </message>
    <message>
        <source>Going twice as far takes 2 to this power times as long. A plain plate has 2, and more is slower.</source>
        <translation>Aller deux fois plus loin prend 2 puissance ce nombre fois plus de temps. Une plaque pleine vaut 2, et au-delà c’est plus lent.</translation>
    </message>
    <message>
        <source>Level %1, with a colour for each piece</source>
        <translation>Niveau %1, une couleur par morceau</translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation>Niveau %1</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Mesure…</translation>
    </message>
    <message>
        <source>Depends on the direction</source>
        <translation>Dépend de la direction</translation>
    </message>
    <message>
        <source>Give up what you have drawn?</source>
        <translation>Abandonner ce que vous avez dessiné&#xa0;?</translation>
    </message>
</context>
<context>
    <name>sierpinski::ShapePicker</name>
    <message>
        <source>Shape</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>The set that heat flows through.</source>
        <translation>L&apos;ensemble dans lequel la chaleur se diffuse.</translation>
    </message>
    <message>
        <source>Draw your own…</source>
        <translation>Dessiner la vôtre…</translation>
    </message>
    <message>
        <source>More shapes…</source>
        <translation>Autres…</translation>
    </message>
</context>
<context>
    <name>sierpinski::SideBar</name>
    <message>
        <source>Look</source>
        <translation>Vue</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>Lessons…</source>
        <translation>Leçons…</translation>
    </message>
    <message>
        <source>Where the heat is</source>
        <translation>Où est la chaleur</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Finite differences, the unit of time, the colours, the theme and the address of the start.</source>
        <translation>Les différences finies, l’unité de temps, les couleurs, le thème et l’adresse de l’état initial.</translation>
    </message>
    <message>
        <source>Gallery…</source>
        <translation>Galerie…</translation>
    </message>
    <message>
        <source>A dozen scenes to look at and to change.</source>
        <translation>Une douzaine de scènes à regarder et à modifier.</translation>
    </message>
    <message>
        <source>A course, in which each lesson shows one result.</source>
        <translation>Un cours, dont chaque leçon montre un résultat.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Save a picture, a film, slides, a web page or the numbers.</source>
        <translation>Enregistrer une image, un film, des diapositives, une page web ou les nombres.</translation>
    </message>
</context>
<context>
    <name>sierpinski::SpectrumTab</name>
    <message>
        <source>First mode</source>
        <translation>Premier mode</translation>
    </message>
    <message>
        <source>Eigenvalue</source>
        <translation>Valeur propre</translation>
    </message>
    <message>
        <source>Multiplicity</source>
        <translation>Multiplicité</translation>
    </message>
    <message>
        <source>Eigenvalues</source>
        <translation>Valeurs propres</translation>
    </message>
    <message>
        <source>Click one to start from its mode.</source>
        <translation>Cliquez sur l’une d’elles pour partir de son mode.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
    <message>
        <source>Modes are counted from 1, with multiplicity.</source>
        <translation>Les modes sont comptés à partir de 1, avec multiplicité.</translation>
    </message>
    <message>
        <source>of %1; the lowest %2 are listed</source>
        <translation>sur %1&#xa0;; les %2 premiers sont listés</translation>
    </message>
    <message>
        <source>of %1</source>
        <translation>sur %1</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Mesure en cours…</translation>
    </message>
</context>
<context>
    <name>sierpinski::StabilityNotice</name>
    <message>
        <source>Unstable: h = %1 is past the limit %2. Each step overcorrects the finest ripple, and multiplies it by −%3.</source>
        <translation>Instable&#xa0;: h = %1 dépasse la limite %2. Chaque pas corrige trop l’ondulation la plus fine, et la multiplie par −%3.</translation>
    </message>
    <message>
        <source>Paused before the values overflow.</source>
        <translation>Arrêté avant que les valeurs ne débordent.</translation>
    </message>
    <message>
        <source>Use a stable step</source>
        <translation>Prendre un pas stable</translation>
    </message>
    <message>
        <source>Use the implicit scheme</source>
        <translation>Passer en implicite</translation>
    </message>
    <message>
        <source>Use the exact scheme</source>
        <translation>Passer au schéma exact</translation>
    </message>
    <message>
        <source>What came before is still on the timeline.</source>
        <translation>Ce qui précède reste sur la ligne du temps.</translation>
    </message>
</context>
<context>
    <name>sierpinski::StageRow</name>
    <message>
        <source>Show</source>
        <translation>Montrer</translation>
    </message>
    <message>
        <source>Show the answer (Page Down).</source>
        <translation>Montrer la réponse (Page suivante).</translation>
    </message>
    <message>
        <source>Stage %1</source>
        <translation>Étape&#xa0;%1</translation>
    </message>
</context>
<context>
    <name>sierpinski::StageStrip</name>
    <message>
        <source>Stages</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>Click a stage to open it. Drag it, or press Ctrl and an arrow, to move it.</source>
        <translation>Cliquez sur une étape pour l’ouvrir. Faites-la glisser, ou appuyez sur Ctrl et une flèche, pour la déplacer.</translation>
    </message>
    <message>
        <source>New stage</source>
        <translation>Nouvelle étape</translation>
    </message>
    <message>
        <source>Delete stage</source>
        <translation>Supprimer l’étape</translation>
    </message>
    <message>
        <source>Add a copy of this stage after it, to change.</source>
        <translation>Ajouter à la suite une copie de cette étape, à modifier.</translation>
    </message>
    <message>
        <source>No sentence yet</source>
        <translation>Pas encore de phrase</translation>
    </message>
    <message>
        <source>Drag to reorder</source>
        <translation>Glisser pour déplacer</translation>
    </message>
</context>
<context>
    <name>sierpinski::StartControls</name>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Départ</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>A vertex such as ABB.C, a cell such as AB, a temperature, a seed, a formula such as exp(-x^2), a mode&apos;s number, or a file.</source>
        <translation>Un sommet comme ABB.C, une cellule comme AB, une température, une graine, une formule comme exp(-x^2), un numéro de mode, ou un fichier.</translation>
    </message>
    <message>
        <source>Choose on the picture</source>
        <translation>Choisir sur l’image</translation>
    </message>
    <message>
        <source>Choose the place by a click on the picture.</source>
        <translation>Choisissez l’endroit d’un clic sur l’image.</translation>
    </message>
    <message>
        <source>Take the values from a table</source>
        <translation>Prendre les valeurs d’un tableau</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>Tableaux (*.csv *.tsv *.txt);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Start of v</source>
        <translation>Départ de v</translation>
    </message>
    <message>
        <source>Source of v</source>
        <translation>Source de v</translation>
    </message>
    <message>
        <source>Formula in x, y, z, t, u, v</source>
        <translation>Formule en x, y, z, t, u, v</translation>
    </message>
    <message>
        <source>The heat that is added in a unit of time. A formula such as r*u*(1-u) makes it a reaction.</source>
        <translation>La chaleur ajoutée par unité de temps. Une formule comme r*u*(1-u) en fait une réaction.</translation>
    </message>
    <message>
        <source>The values of v at t = 0.</source>
        <translation>Les valeurs de v à t = 0.</translation>
    </message>
    <message>
        <source>What is added to a second field v in a unit of time. Without a source there is no v.</source>
        <translation>Ce qui s’ajoute à un second champ v par unité de temps. Sans source, il n’y a pas de v.</translation>
    </message>
    <message>
        <source>The temperatures at t = 0: the initial condition. A hot point is a harmonic spline, which is 1 at one vertex and 0 at the others of its level.</source>
        <translation>Les températures à t = 0&#xa0;: la condition initiale. Un point chaud est une spline harmonique, qui vaut 1 en un sommet et 0 aux autres sommets de son niveau.</translation>
    </message>
</context>
<context>
    <name>sierpinski::StatusStrip</name>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>Use the exact scheme</source>
        <translation>Passer au schéma exact</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>It reaches any time at once, on any level.</source>
        <translation>Il atteint tout instant d’un coup, à tout niveau.</translation>
    </message>
    <message>
        <source>Total heat %1      Minimum %2      Maximum %3      L² norm %4</source>
        <translation>Chaleur totale %1      Minimum %2      Maximum %3      Norme L² %4</translation>
    </message>
    <message>
        <source>On the way to t = %1: about %2 left</source>
        <translation>En route vers t = %1&#xa0;: encore %2 environ</translation>
    </message>
    <message>
        <source>Computing t = %1…</source>
        <translation>Calcul de t = %1…</translation>
    </message>
    <message>
        <source>Stay at the time, or on the level, that is shown.</source>
        <translation>Rester à l&apos;instant, ou au niveau, qui est affiché.</translation>
    </message>
    <message>
        <source>Setting up. Meanwhile a coarser level is shown.</source>
        <translation>Préparation. En attendant, un niveau plus grossier est affiché.</translation>
    </message>
    <message>
        <source>Mean %1      Minimum %2      Maximum %3      L² norm %4</source>
        <translation>Moyenne %1      Minimum %2      Maximum %3      Norme L² %4</translation>
    </message>
    <message>
        <source>Setting up…</source>
        <translation>Préparation…</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>Encore %1</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Calcul…</translation>
    </message>
</context>
<context>
    <name>sierpinski::StepControls</name>
    <message>
        <source>Unlock: allow unstable steps</source>
        <translation>Autoriser l’instabilité</translation>
    </message>
    <message>
        <source>Time step h</source>
        <translation>Pas h</translation>
    </message>
    <message>
        <source>A number such as 5e-6, or “auto”.</source>
        <translation>Un nombre comme 5e-6, ou «&#xa0;auto&#xa0;».</translation>
    </message>
    <message>
        <source>While locked, the explicit step follows m and stays stable.</source>
        <translation>Tant qu’il est verrouillé, le pas explicite suit m et reste stable.</translation>
    </message>
    <message>
        <source>How far the computer advances the time at once. The first mark is the CFL bound, after Courant, Friedrichs and Lewy, up to which explicit steps are proved stable. The second is their true stability limit.</source>
        <translation>De combien l’ordinateur avance le temps à la fois. Le premier repère est la borne CFL, d’après Courant, Friedrichs et Lewy, jusqu’à laquelle les pas explicites sont prouvés stables. Le second est leur vraie limite de stabilité.</translation>
    </message>
    <message>
        <source>This scheme needs no step. Choose another under Method.</source>
        <translation>Ce schéma n’a pas besoin de pas. Choisissez-en un autre sous Méthode.</translation>
    </message>
    <message>
        <source>none needed</source>
        <translation>inutile</translation>
    </message>
    <message>
        <source>proved safe</source>
        <translation>prouvé sûr</translation>
    </message>
    <message>
        <source>blows up</source>
        <translation>explose</translation>
    </message>
    <message>
        <source>explicit limit</source>
        <translation>limite explicite</translation>
    </message>
</context>
<context>
    <name>sierpinski::TimelineSettings</name>
    <message>
        <source>End T</source>
        <translation>Fin T</translation>
    </message>
    <message>
        <source>The time at which the timeline ends.</source>
        <translation>L’instant où finit la ligne du temps.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>At 1× the timeline takes 25 seconds, and paint slows it down.</source>
        <translation>À 1×, la ligne du temps dure 25 secondes, et la peinture la ralentit.</translation>
    </message>
    <message>
        <source>Time axis</source>
        <translation>Axe du temps</translation>
    </message>
    <message>
        <source>Log time shows both the first quick spreading and the last slow cooling.</source>
        <translation>Le temps logarithmique montre à la fois l’étalement rapide du début et le lent refroidissement de la fin.</translation>
    </message>
</context>
<context>
    <name>sierpinski::ToolBox</name>
    <message>
        <source>Click the place on the picture.</source>
        <translation>Cliquez sur l’endroit voulu dans l’image.</translation>
    </message>
</context>
<context>
    <name>sierpinski::ToolOptions</name>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>The radius on screen.</source>
        <translation>Le rayon à l’écran.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Remove all that this tool has added.</source>
        <translation>Retirer tout ce que cet outil a ajouté.</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Intensité</translation>
    </message>
    <message>
        <source>The temperature of the brush, the peak of a spline or a pluck, and the power of a heater.</source>
        <translation>La température du pinceau, le pic d’une spline ou d’un pincement, et la puissance d’une source.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Puissance</translation>
    </message>
    <message>
        <source>Level of the cell</source>
        <translation>Niveau de la cellule</translation>
    </message>
    <message>
        <source>A click takes the cell of this level. Level 1 has the largest.</source>
        <translation>Un clic prend la cellule de ce niveau. Le niveau 1 a les plus grandes.</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>La retirer</translation>
    </message>
    <message>
        <source>Poor conductor</source>
        <translation>Mauvais conducteur</translation>
    </message>
    <message>
        <source>Good conductor</source>
        <translation>Bon conducteur</translation>
    </message>
    <message>
        <source>The cell</source>
        <translation>La cellule</translation>
    </message>
    <message>
        <source>Heat must go round a cell that is removed.</source>
        <translation>La chaleur doit contourner une cellule retirée.</translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation>Conductivité</translation>
    </message>
    <message>
        <source>From 0.001 to 1000, where the rest of the shape has 1. With 0 the cell is removed.</source>
        <translation>De 0.001 à 1000, le reste de la forme valant 1. Avec 0, la cellule est retirée.</translation>
    </message>
    <message>
        <source>Press on the shape to place the particle there, and let go to release it.</source>
        <translation>Appuyez sur la forme pour y placer la particule, et lâchez pour la libérer.</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>The field that is painted.</source>
        <translation>Le champ que l’on peint.</translation>
    </message>
</context>
<context>
    <name>sierpinski::ToolStrip</name>
    <message>
        <source>%1 (%2): %3</source>
        <translation>%1 (%2)&#xa0;: %3</translation>
    </message>
    <message>
        <source>What is to differ?</source>
        <translation>Qu’est-ce qui doit différer&#xa0;?</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>Peindre</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>Examiner</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>Expériences</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Montrer</translation>
    </message>
</context>
<context>
    <name>sierpinski::TraceTab</name>
    <message>
        <source>The sum of exp(−λt) over all modes.</source>
        <translation>La somme des exp(−λt) sur tous les modes.</translation>
    </message>
    <message>
        <source>This shape&apos;s whole spectrum is known on a coarse level only, where the cells and the boundary bend the curve.</source>
        <translation>Le spectre entier de cette forme n’est connu qu’à un niveau grossier, où les cellules et le bord déforment la courbe.</translation>
    </message>
</context>
<context>
    <name>sierpinski::Transport</name>
    <message>
        <source>Timeline</source>
        <translation>Ligne du temps</translation>
    </message>
    <message>
        <source>Drag to any time, forwards or back.</source>
        <translation>Glissez vers n’importe quel instant, en avant ou en arrière.</translation>
    </message>
    <message>
        <source>Back to the start (R)</source>
        <translation>Retour au début (R)</translation>
    </message>
    <message>
        <source>One step back (,)</source>
        <translation>Un pas en arrière (,)</translation>
    </message>
    <message>
        <source>Play or pause (Space)</source>
        <translation>Lecture ou pause (Espace)</translation>
    </message>
    <message>
        <source>Go to step %1</source>
        <translation>Aller au pas %1</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Aller à</translation>
    </message>
    <message>
        <source>Type a time such as 0.01, or a step such as k=500 (G).</source>
        <translation>Tapez un instant comme 0.01, ou un pas comme k=500 (G).</translation>
    </message>
    <message>
        <source>Go to t or k=</source>
        <translation>Aller à t ou k=</translation>
    </message>
    <message>
        <source>One step forward (. or ;)</source>
        <translation>Un pas en avant (. ou&#xa0;;)</translation>
    </message>
    <message>
        <source>Go to the steady state (I)</source>
        <translation>Aller à l’état stationnaire (I)</translation>
    </message>
    <message>
        <source>Stop measuring</source>
        <translation>Arrêter la mesure</translation>
    </message>
    <message>
        <source>Go back to the run as it was.</source>
        <translation>Revenir au calcul tel qu’il était.</translation>
    </message>
    <message>
        <source>A resistance does not change with time.</source>
        <translation>Une résistance ne change pas avec le temps.</translation>
    </message>
</context>
<context>
    <name>sierpinski::UndoSteps</name>
    <message>
        <source>Undo</source>
        <translation>Défaire</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Refaire</translation>
    </message>
</context>
<context>
    <name>sierpinski::UnsavedScenes</name>
    <message>
        <source>Unsaved scenes</source>
        <translation>Scènes non enregistrées</translation>
    </message>
    <message>
        <source>Save this one…</source>
        <translation>Enregistrer celle-ci…</translation>
    </message>
    <message>
        <source>Discard all</source>
        <translation>Tout abandonner</translation>
    </message>
    <message>
        <source>You changed these scenes earlier, and have not saved them.</source>
        <translation>Vous avez modifié ces scènes plus tôt, sans les enregistrer.</translation>
    </message>
    <message>
        <source>Open this one</source>
        <translation>Ouvrir celle-ci</translation>
    </message>
</context>
<context>
    <name>sierpinski::WelcomeLine</name>
    <message>
        <source>Drag the picture to turn it, move a slider, or take a tool and use it on the shape.</source>
        <translation>Faites glisser l’image pour la tourner, bougez un curseur, ou prenez un outil et servez-vous-en sur la forme.</translation>
    </message>
</context>
<context>
    <name>sierpinski::Workspace</name>
    <message>
        <source>Controls</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Show or hide the side bar (S).</source>
        <translation>Afficher ou masquer le panneau latéral (S).</translation>
    </message>
    <message>
        <source>&amp;Make %1 a parameter</source>
        <translation>&amp;Faire de %1 un paramètre</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>sierpinski::ZoomButtons</name>
    <message>
        <source>Zoom out (−)</source>
        <translation>Zoom arrière (−)</translation>
    </message>
    <message>
        <source>Zoom in (+)</source>
        <translation>Zoom avant (+)</translation>
    </message>
    <message>
        <source>Show the whole shape (V)</source>
        <translation>Montrer toute la forme (V)</translation>
    </message>
</context>
</TS>
