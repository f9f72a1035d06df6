<?xml version="1.0" encoding="UTF-8"?>
<!--
  SPDX-FileCopyrightText: 2026 The Scenery Authors
  SPDX-License-Identifier: GPL-2.0-or-later
-->
<node name="/org/kde/scenery">
  <!-- What the hook of "scenery shell" calls, in the service org.kde.scenery. -->
  <interface name="org.kde.scenery.Terminals1">
    <!-- Shows the shell's folder in its terminal, which must be the caller's standard input, until the shell ends. -->
    <method name="Follow">
      <arg name="shell" type="u" direction="in"/>
      <arg name="terminal" type="s" direction="in"/>
      <arg name="scheme" type="s" direction="in"/>
    </method>
    <!-- How many shells are followed. -->
    <method name="Count">
      <arg name="shells" type="i" direction="out"/>
    </method>
  </interface>
</node>
