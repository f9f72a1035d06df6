// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/commands.h"
#include "commandline/console.h"
#include "commandline/namelist.h"
#include "support/bytes.h"
#include "support/error.h"
#include "thumbnailer/colors/placecolors.h"

#include <KLocalizedString>
#include <QColor>
#include <QJsonDocument>
#include <QJsonObject>

#include <filesystem>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

Rgb colorOption(const Arguments &arguments, const char *option, Rgb fallback)
{
    if (!arguments.has(option)) {
        return fallback;
    }
    const QColor color = QColor::fromString(arguments.text(option));
    if (!color.isValid() || color.alpha() != 255) {
        throw UsageError(
            i18n("--%1 must be a color such as #232629, not “%2”", QLatin1StringView(option), printable(arguments.text(option))));
    }
    return fromPixel(color.rgb());
}

/// The place of a file is its folder.
Location placeNamed(const QString &text)
{
    Location place = Location::fromText(text);
    std::error_code error;
    if (const std::filesystem::path path = toBytes(place.path).toStdString(); place.isLocal() && is_regular_file(path, error)) {
        place.path = fromBytes(path.parent_path().native());
    }
    return place;
}

void runColor(const Arguments &arguments)
{
    const QString path = arguments.positional(1, 1).first();
    checkName(path, 1);
    Viewing viewing = Viewing::breeze(arguments.has("dark"));
    viewing.text = colorOption(arguments, "text", viewing.text);
    viewing.background = colorOption(arguments, "background", viewing.background);

    const std::optional<PlaceColors> colors = colorsOf(placeNamed(path), *currentSettings(), viewing);
    if (!colors) {
        throw Error(
            i18n("“%1” has no colors: Scenery is off, leaves that folder alone, or was told to give it no backdrop", printable(path)));
    }
    const QString accent = colorName(colors->accent);
    const QString tint = colorName(colors->tint);
    const QJsonDocument json(QJsonObject{{u"accent"_s, accent}, {u"tint"_s, tint}});
    print(arguments.has("json") ? QString::fromUtf8(json.toJson(QJsonDocument::Compact)) : u"accent %1\ntint %2"_s.arg(accent, tint));
}

}

Command colorCommand()
{
    const QList<QCommandLineOption> options = {
        {u"json"_s, i18n("Print JSON.")},
        {u"dark"_s, i18n("Make the tint for Breeze Dark.")},
        {u"text"_s, i18n("The color of the text that must stay readable on the tint."), u"COLOR"_s},
        {u"background"_s, i18n("The background that the tint replaces."), u"COLOR"_s},
    };
    return {i18n("Print a folder's accent color, and a tint for backgrounds."), u"PATH [OPTION...]"_s, options, Command::Needs::Nothing,
            runColor};
}

}
