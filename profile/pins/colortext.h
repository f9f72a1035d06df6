// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "color/spaces.h"

#include <KLazyLocalizedString>
#include <QString>

#include <array>
#include <optional>

namespace Scenery
{

struct PlainColor {
    const char *name;
    KLazyLocalizedString title;
    std::uint32_t pixel;
};

/// The colors that are offered by name, and that Dolphin gives folders. They are softer than the web's colors of the same names.
inline constexpr std::array plainColors = {
    PlainColor{"red", kli18nc("@item color", "Red"), 0xD9383F},       PlainColor{"orange", kli18nc("@item color", "Orange"), 0xF08224},
    PlainColor{"yellow", kli18nc("@item color", "Yellow"), 0xF2C522}, PlainColor{"green", kli18nc("@item color", "Green"), 0x36A450},
    PlainColor{"cyan", kli18nc("@item color", "Cyan"), 0x1CB2C0},     PlainColor{"blue", kli18nc("@item color", "Blue"), 0x3479DB},
    PlainColor{"violet", kli18nc("@item color", "Violet"), 0x8B56CC}, PlainColor{"magenta", kli18nc("@item color", "Magenta"), 0xD2479F},
    PlainColor{"brown", kli18nc("@item color", "Brown"), 0x8C6239},   PlainColor{"gray", kli18nc("@item color", "Gray"), 0x8A8A8A},
    PlainColor{"black", kli18nc("@item color", "Black"), 0x333333},
};

std::optional<Rgb> plainColorNamed(const QString &name);

/// One of those names, another of the web's, or 3 or 6 hexadecimal digits with or without "#". Throws UsageError.
Rgb parseColor(const QString &text);

/// As "#rrggbb".
QString colorName(Rgb color);

/// For people: the translated name, if it has one.
QString colorTitle(Rgb color);

}
