<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.sierpinskiheat.SierpinskiHeat</id>
  <metadata_license>CC0-1.0</metadata_license>
  <name>Sierpinski Heat</name>
  <summary>Watch heat flow through fractals</summary>
  <summary xml:lang="fr">Voir la chaleur traverser des fractales</summary>
  <description>
    <p>
      Sierpinski Heat solves the heat equation on the Sierpiński gasket, tetrahedron, carpet and more, and shows
      the solution as it runs. It is made for lectures: it has lessons, a presentation mode, a
      brush, plots and the spectrum, and it exports pictures, animations and data.
    </p>
    <p xml:lang="fr">
      Sierpinski Heat résout l’équation de la chaleur sur le triangle, le tétraèdre et le tapis de Sierpiński, entre autres,
      et montre la solution en direct. Conçu pour les cours, il offre des leçons, un mode
      présentation, un pinceau, des courbes et le spectre, et exporte images, animations et données.
    </p>
  </description>
  <launchable type="desktop-id">sierpinski-heat.desktop</launchable>
  <provides>
    <binary>sierpinski-heat</binary>
    <mediatype>application/x-sierpinski-heat</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.3.0" date="2027-01-02"/>
    <release version="1.2.0" date="2026-12-25"/>
    <release version="1.1.0" date="2026-12-20"/>
    <release version="1.0.0" date="2026-12-18"/>
  </releases>
</component>
