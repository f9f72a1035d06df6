<?xml version="1.0" encoding="UTF-8"?>
<!--
  SPDX-FileCopyrightText: 2026 The Scenery Authors
  SPDX-License-Identifier: GPL-2.0-or-later
-->
<node name="/org/kde/scenery">
  <!-- Folders' seeds and backdrops, from the service org.kde.scenery. The manual's page on the service lists the keys of the maps. -->
  <interface name="org.kde.scenery.Backdrops1">
    <!-- Remembers the folder, unless it is excluded, and gives its seed. -->
    <method name="Open">
      <arg type="t" direction="out"/>
      <arg name="url" type="s" direction="in"/>
    </method>
    <!-- The folder's backdrop under the user's settings and pins. -->
    <method name="Tile">
      <arg type="a{sv}" direction="out"/>
      <annotation name="org.qtproject.QtDBus.QtTypeName.Out0" value="QVariantMap"/>
      <arg name="url" type="s" direction="in"/>
      <arg name="options" type="a{sv}" direction="in"/>
      <annotation name="org.qtproject.QtDBus.QtTypeName.In1" value="QVariantMap"/>
    </method>
    <!-- What the service uses, and what is wrong. -->
    <method name="Status">
      <arg type="a{sv}" direction="out"/>
      <annotation name="org.qtproject.QtDBus.QtTypeName.Out0" value="QVariantMap"/>
    </method>
    <!-- The settings, the pins, the color scheme or the icon theme changed. -->
    <signal name="Changed"/>
  </interface>
</node>
