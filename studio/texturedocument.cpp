// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/texturedocument.h"

#include "maps/regions/regionmap.h"
#include "profile/pins/jsonfields.h"
#include "support/files.h"
#include "support/text.h"

#include <QColor>
#include <QJsonDocument>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

using namespace Spectral;

/// A file without a palette is written as version 1, which earlier releases read.
constexpr int version = 2;
constexpr auto format = "scenery-textures"_L1;

// In the order of their enumerations.
QStringList spacings()
{
    return {u"perceptual"_s, u"linear"_s};
}

QStringList paths()
{
    return {u"rgb"_s, u"hsv-short"_s, u"hsv-long"_s};
}

QJsonObject textureJson(Uvc texture)
{
    return {
        {u"frequency"_s, qRound(100 * texture.u)}, {u"regularity"_s, qRound(100 * texture.v)}, {u"contrast"_s, qRound(100 * texture.c)}};
}

Uvc textureIn(const JsonFields &fields)
{
    const auto share = [&](const char *name) { return fields.integer(name, 0, 100) / 100.0; };
    return {share("frequency"), share("regularity"), share("contrast")};
}

Uvc textureAt(const JsonFields &fields, const char *key)
{
    try {
        return textureIn({fields.object()[QLatin1StringView(key)], {u"frequency"_s, u"regularity"_s, u"contrast"_s}});
    } catch (const Error &error) {
        throw Error(i18n("in “%1”: %2", QLatin1StringView(key), error.message()));
    }
}

Rgb colorAt(const JsonFields &fields, const char *key)
{
    const QColor color = QColor::fromString(fields.text(key).trimmed());
    if (!color.isValid()) {
        throw Error(i18n("“%1” must be a color such as teal or #3daee9", QLatin1StringView(key)));
    }
    return fromPixel(color.rgb());
}

std::vector<TextureDocument::Entry> paletteIn(const JsonFields &fields)
{
    const QJsonArray list = fields.list("palette");
    if (fields.has("palette") && list.size() != fields.integer("steps", TextureDocument::leastSteps, TextureDocument::mostSteps)) {
        throw Error(i18n("“palette” must have as many entries as “steps” says"));
    }
    std::vector<TextureDocument::Entry> palette;
    for (const QJsonValue entry : list) {
        try {
            const JsonFields own(entry, {u"frequency"_s, u"regularity"_s, u"contrast"_s, u"color"_s});
            palette.push_back({textureIn(own), colorAt(own, "color")});
        } catch (const Error &error) {
            throw Error(i18n("in entry %1 of “palette”: %2", palette.size() + 1, error.message()));
        }
    }
    return palette;
}

QJsonObject parsed(const QByteArray &bytes)
{
    const QByteArray text = decodeText(bytes).toUtf8();
    QJsonParseError error;
    const QJsonDocument json = QJsonDocument::fromJson(text, &error);
    if (error.error != QJsonParseError::NoError) {
        throw Error(i18n("line %1 is not JSON: %2", text.left(error.offset).count('\n') + 1, error.errorString()));
    }
    return json.object();
}

/// Before any other key, which another format or a newer version would spell differently.
void checkFormat(const QJsonObject &object)
{
    QStringList keys = object.keys();
    std::ranges::transform(keys, keys.begin(), [](const QString &key) { return key.trimmed().toLower(); });
    const JsonFields fields(object, keys);
    fields.choice("format", {format});
    if (fields.integer("version", 1, std::numeric_limits<int>::max()) > version) {
        throw Error(i18n("it is from a newer version of Scenery"));
    }
}

}

QByteArray TextureDocument::toJson() const
{
    QJsonObject object = {
        {u"format"_s, format},
        {u"version"_s, palette.empty() ? 1 : version},
        {u"range"_s, isRange},
        {u"colored"_s, colored},
        {u"from"_s, textureJson(textures.from)},
        {u"to"_s, textureJson(textures.to)},
        {u"spacing"_s, spacings().at(static_cast<int>(textures.spacing))},
        {u"steps"_s, steps},
        {u"color"_s, QColor(toPixel(colors.from)).name()},
        {u"to-color"_s, QColor(toPixel(colors.to)).name()},
        {u"color-path"_s, paths().at(static_cast<int>(colors.path))},
    };
    if (textures.middle) {
        object.insert(u"middle"_s, textureJson(*textures.middle));
    }
    QJsonArray list;
    for (const Entry &entry : palette) {
        QJsonObject own = textureJson(entry.texture);
        own.insert(u"color"_s, QColor(toPixel(entry.color)).name());
        list.append(own);
    }
    if (!list.isEmpty()) {
        object.insert(u"palette"_s, list);
    }
    return QJsonDocument(object).toJson();
}

TextureDocument TextureDocument::fromJson(const QByteArray &bytes)
{
    const QJsonObject object = parsed(bytes);
    checkFormat(object);
    const JsonFields fields(object,
                            u"format version range colored from middle to spacing steps color to-color color-path palette"_s.split(u' '));
    return {
        .isRange = fields.flag("range"),
        .colored = fields.flag("colored"),
        .textures = {textureAt(fields, "from"), textureAt(fields, "to"),
                     fields.has("middle") ? std::optional(textureAt(fields, "middle")) : std::nullopt,
                     static_cast<TextureRange::Spacing>(fields.choice("spacing", spacings()))},
        .colors = {colorAt(fields, "color"), colorAt(fields, "to-color"),
                   static_cast<ColorRange::Path>(fields.choice("color-path", paths()))},
        .steps = fields.integer("steps", leastSteps, mostSteps),
        .palette = paletteIn(fields),
    };
}

TextureDocument TextureDocument::read(const QString &path)
{
    const QByteArray bytes = readFile(path, maxBytes);
    try {
        return fromJson(bytes);
    } catch (const Error &error) {
        throw Error(i18n("“%1” was not opened: %2", printable(lastName(path)), error.message()));
    }
}

std::vector<TextureDocument::Entry> TextureDocument::entries() const
{
    std::vector<Entry> shown = palette;
    for (int step = 0; palette.empty() && step < (isRange ? steps : 1); ++step) {
        shown.push_back({textures.at(step / (steps - 1.0)), colors.at(step / (steps - 1.0))});
    }
    return shown;
}

void TextureDocument::applyTextures(Shading &shading) const
{
    if (!isRange && palette.empty()) {
        throw Error(i18n("a map needs a range or a palette of textures, not a single one"));
    }
    shading.textures = textures;
    shading.palette.resize(palette.size());
    std::ranges::transform(palette, shading.palette.begin(), &Entry::texture);
}

void TextureDocument::applyColors(RegionShading &shading) const
{
    if (!colored || (!isRange && palette.empty())) {
        throw Error(i18n("a map needs a range or a palette of colors; make one on the Textures page, with “Blend in color”"));
    }
    shading.colors = colors;
    shading.palette.resize(palette.size());
    std::ranges::transform(palette, shading.palette.begin(), &Entry::color);
}

}
