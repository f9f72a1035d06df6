// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "color/spaces.h"
#include "grammar/design.h"
#include "profile/settings/settings.h"
#include "profile/store/iconpin.h"
#include "thumbnailer/look/look.h"

#include <QImage>

namespace Scenery
{

constexpr int leastIconSize = 8;
constexpr int mostIconSize = 4096;

/// What the caller decides about an icon. The user's settings decide the rest.
struct IconRequest {
    /// The side in device pixels.
    int size = 128;
    /// Whether it is for a dark background.
    bool dark = false;
    /// Whether the theme's icon for the name's file type goes in a corner.
    bool typeMark = false;
    IconPin pin = {};
};

Grammar::DesignOptions designOptions(const Settings &settings);

/// The request, with the pin that the user has given the name.
IconRequest withUsersPin(const QString &name, IconRequest request);

/// The icon of a file name, on a transparent ground. No file is looked at. Thread-safe; null if memory runs out.
QImage fileIcon(const QString &name, const Settings &settings, const IconRequest &request, Looks looks = allLooks());

/// The same with this type mark or none, whatever the request says. It does not read even the theme, and so never blocks.
QImage fileIconWithMark(const QString &name, const Settings &settings, const IconRequest &request, const QImage &mark,
                        Looks looks = allLooks());

/// The same as an SVG document.
QByteArray fileIconSvg(const QString &name, const Settings &settings, const IconRequest &request, Looks looks = allLooks());

/// The color that the icons of the name's clan are known by, whatever the settings do to their colorfulness.
Rgb mainColorOf(const QString &name, const Settings &settings, IconPin pin);

}
