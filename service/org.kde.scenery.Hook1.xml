<?xml version="1.0" encoding="UTF-8"?>
<!--
  SPDX-FileCopyrightText: 2026 The Scenery Authors
  SPDX-License-Identifier: GPL-2.0-or-later
-->
<node name="/org/kde/scenery/Hook">
  <!-- What Scenery's plugin adds to the connection of each Dolphin. The manual's page on the service lists the keys of the map. -->
  <interface name="org.kde.scenery.Hook1">
    <!-- What works in this Dolphin, and what does not. -->
    <method name="Status">
      <arg type="a{sv}" direction="out"/>
      <annotation name="org.qtproject.QtDBus.QtTypeName.Out0" value="QVariantMap"/>
    </method>
  </interface>
</node>
