<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-sierpinski-heat">
    <comment>Sierpinski Heat scene</comment>
    <comment xml:lang="fr">Scène de Sierpinski Heat</comment>
    <sub-class-of type="application/json"/>
    <icon name="sierpinski-heat"/>
    <glob pattern="*.heat"/>
  </mime-type>
</mime-info>
