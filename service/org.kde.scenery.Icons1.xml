<?xml version="1.0" encoding="UTF-8"?>
<!--
  SPDX-FileCopyrightText: 2026 The Scenery Authors
  SPDX-License-Identifier: GPL-2.0-or-later
-->
<node name="/org/kde/scenery">
  <!-- Icons and colors for any program, from the service org.kde.scenery. The manual's page on the service lists the options. -->
  <interface name="org.kde.scenery.Icons1">
    <!-- A file's icon as PNG, or no bytes where Scenery leaves the file alone. -->
    <method name="FileIcon">
      <arg name="png" type="ay" direction="out"/>
      <arg name="url" type="s" direction="in"/>
      <arg name="options" type="a{sv}" direction="in"/>
      <annotation name="org.qtproject.QtDBus.QtTypeName.In1" value="QVariantMap"/>
    </method>
    <!-- The same for a folder. -->
    <method name="FolderIcon">
      <arg name="png" type="ay" direction="out"/>
      <arg name="url" type="s" direction="in"/>
      <arg name="options" type="a{sv}" direction="in"/>
      <annotation name="org.qtproject.QtDBus.QtTypeName.In1" value="QVariantMap"/>
    </method>
    <!-- A folder's colors as #rrggbb, or empty strings where it has none. -->
    <method name="Color">
      <arg name="accent" type="s" direction="out"/>
      <arg name="url" type="s" direction="in"/>
      <arg name="options" type="a{sv}" direction="in"/>
      <arg name="tint" type="s" direction="out"/>
      <annotation name="org.qtproject.QtDBus.QtTypeName.In1" value="QVariantMap"/>
    </method>
    <!-- Many files' icons, as premultiplied pixels in one file, and whether each has an icon. -->
    <method name="FileIcons">
      <arg name="pixels" type="h" direction="out"/>
      <arg name="urls" type="as" direction="in"/>
      <arg name="options" type="a{sv}" direction="in"/>
      <arg name="shown" type="ab" direction="out"/>
      <annotation name="org.qtproject.QtDBus.QtTypeName.In1" value="QVariantMap"/>
      <annotation name="org.qtproject.QtDBus.QtTypeName.Out1" value="QList&lt;bool&gt;"/>
    </method>
    <!-- The same for folders. -->
    <method name="FolderIcons">
      <arg name="pixels" type="h" direction="out"/>
      <arg name="urls" type="as" direction="in"/>
      <arg name="options" type="a{sv}" direction="in"/>
      <arg name="shown" type="ab" direction="out"/>
      <annotation name="org.qtproject.QtDBus.QtTypeName.In1" value="QVariantMap"/>
      <annotation name="org.qtproject.QtDBus.QtTypeName.Out1" value="QList&lt;bool&gt;"/>
    </method>
    <!-- Many folders' colors. -->
    <method name="Colors">
      <arg name="accents" type="as" direction="out"/>
      <arg name="urls" type="as" direction="in"/>
      <arg name="options" type="a{sv}" direction="in"/>
      <arg name="tints" type="as" direction="out"/>
      <annotation name="org.qtproject.QtDBus.QtTypeName.In1" value="QVariantMap"/>
    </method>
    <!-- The settings, the pins, the color scheme or the icon theme changed. -->
    <signal name="Changed"/>
  </interface>
</node>
