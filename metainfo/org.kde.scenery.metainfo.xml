<?xml version="1.0" encoding="UTF-8"?>
<component type="addon">
  <id>org.kde.scenery</id>
  <extends>org.kde.dolphin.desktop</extends>
  <name>Scenery</name>
  <summary>An icon for every file and a backdrop for every folder</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-2.0-or-later</project_license>
  <developer id="org.kde.scenery">
    <name>The Scenery Authors</name>
  </developer>
  <description>
    <p>
      In a file manager everything looks the same, and people get lost. Scenery grows an icon from each file's name,
      so that related names get related icons, and gives each folder in Dolphin a backdrop of its own.
    </p>
    <p>It never reads a file to draw its icon, and never writes into your folders.</p>
  </description>
  <icon type="stock">org.kde.scenery</icon>
  <provides>
    <binary>scenery</binary>
    <dbus type="user">org.kde.scenery</dbus>
  </provides>
  <translation type="gettext">scenery</translation>
  <releases>
    <release version="0.3.0" date="2026-12-25"/>
    <release version="0.2.0" date="2026-12-21"/>
    <release version="0.1.0" date="2026-12-20"/>
  </releases>
</component>
