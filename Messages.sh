#!/usr/bin/env bash
# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later
# Writes the translation template. KDE's translation robot sets XGETTEXT and podir; by hand, run ./run exec ./Messages.sh.
set -euo pipefail
cd "$(dirname "$0")"

by_hand="xgettext --from-code=UTF-8 --kde --c++ --no-location --package-name=scenery
    -ki18n:1 -ki18nc:1c,2 -ki18np:1,2 -ki18ncp:1c,2,3 -kkli18n:1 -kkli18nc:1c,2"
read -rd '' -a extract <<<"${XGETTEXT:-$by_hand}" || true
mapfile -t sources < <(find app commandline hosting identity maps plugin profile service studio support textures thumbnailer widgets -name '*.cpp' -o -name '*.h' | LC_ALL=C sort)
"${extract[@]}" "${sources[@]}" -o "${podir:-po}/scenery.pot"
