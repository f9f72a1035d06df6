// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/regionmap.h"

#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>
#include <QPainter>

namespace Scenery
{
namespace
{

constexpr struct {
    /// The share of the text's color in the line between two regions. Areas are light on either ground, so the line is dark on both.
    double outlineShade = 0.8;
    double darkOutlineShade = 0.08;
    /// A label may be this much wider than the square that is sure to lie in its region.
    double labelStretch = 1.5;
} regionLayout;

struct CategoryColor {
    double hue;
    double chroma;
    double lift;
};

/// In Oklch. Any first few are far apart, and neither hue nor lightness runs one way.
constexpr std::array<CategoryColor, RegionVariable::mostClasses> categoryColors = {{
    {250, 0.12, -0.04}, // blue
    {60, 0.14, 0.02}, // orange
    {150, 0.13, -0.02}, // green
    {345, 0.10, 0.07}, // pink
    {102, 0.15, 0.13}, // yellow
    {305, 0.14, -0.11}, // violet
    {195, 0.10, 0.08}, // aqua
    {25, 0.16, -0.10}, // red
    {85, 0.08, -0.13}, // brown
    {275, 0.06, 0.11}, // lavender
    {195, 0.09, -0.14}, // teal
    {140, 0.09, 0.13}, // mint
}};

struct Paint {
    QRgb color;
    std::uint8_t textureClass;
};

Rgb grayOf(Rgb color)
{
    const double gray = fromLinear(luminance(color));
    return {gray, gray, gray};
}

std::vector<Rgb> classColors(const RegionShading &shading, const MapStyle &style)
{
    const int count = shading.color ? shading.color->count() : 0;
    std::vector<Rgb> colors = shading.palette.empty() ? shading.colors.steps(count) : shading.palette;
    // Without color only lightness is left, and the range has even steps of it.
    if (shading.color && shading.color->nominal && shading.palette.empty() && !style.monochrome) {
        for (int index = 0; index < count; ++index) {
            const CategoryColor &color = categoryColors.at(index);
            colors[index] = style.areaColor(color.hue, color.chroma, color.lift);
        }
    }
    if (style.monochrome) {
        std::ranges::transform(colors, colors.begin(), grayOf);
    }
    return colors;
}

std::vector<Paint> paintsOf(size_t count, const RegionShading &shading, const MapStyle &style)
{
    const std::vector<Rgb> colors = classColors(shading, style);
    std::vector<Paint> paints;
    paints.reserve(count);
    for (size_t region = 0; region < count; ++region) {
        const int color = shading.color ? shading.color->classOf[region] : -1;
        const int texture = shading.texture ? shading.texture->classOf[region] : -1;
        paints.push_back({toPixel(color < 0 ? style.neutral() : colors[color]),
                          static_cast<std::uint8_t>(texture < 0 ? ShadedPicture::noTexture : texture)});
    }
    return paints;
}

/// From the background to the text's color.
std::array<QRgb, 256> inkRamp(const MapStyle &style)
{
    std::array<QRgb, 256> ramp;
    for (size_t ink = 0; ink < ramp.size(); ++ink) {
        ramp[ink] = toPixel(mix(style.background(), fromPixel(style.text().rgb()), ink / 255.0));
    }
    return ramp;
}

void fillRegions(ShadedPicture &areas, const RegionCover &cover, const std::vector<Paint> &paints, const std::array<QRgb, 256> &ramp,
                 QRgb outline)
{
    size_t pixel = 0;
    for (int y = 0; y < cover.size.height(); ++y) {
        QRgb *colors = areas.colors(y);
        std::uint8_t *classes = areas.textureClasses(y);
        for (int x = 0; x < cover.size.width(); ++x, ++pixel) {
            if (const int region = cover.regions[pixel]; region == RegionCover::none || cover.ink[pixel] > 0) {
                colors[x] = region == RegionCover::none ? ramp[cover.ink[pixel]] : outline;
            } else {
                colors[x] = paints[region].color;
                classes[x] = paints[region].textureClass;
            }
        }
    }
}

RegionOmissions paintRegionLabels(QPainter &painter, const QStringList &labels, const RegionCover &cover, const Viewport &viewport,
                                  const MapStyle &style)
{
    RegionOmissions omissions;
    const std::vector<RegionCover::Anchor> anchors = cover.anchors(static_cast<int>(labels.size()));
    for (int region = 0; region < labels.size(); ++region) {
        const QPointF reach = QPointF(regionLayout.labelStretch, 1) * anchors[region].radius / viewport.pixelRatio;
        const QPointF center = QPointF(anchors[region].center) / viewport.pixelRatio;
        const QRectF room = QRectF(center - reach, center + reach) & QRectF({}, viewport.size);
        if (anchors[region].radius == 0) {
            omissions.unseen.append(region);
        } else if (!labels[region].isEmpty()
                   && !paintLabel(painter, room, {.name = printable(labels[region]), .detail = {}, .centred = true, .isWhole = true},
                                  style)) {
            omissions.unlabeled.append(region);
        }
    }
    return omissions;
}

Legend::Scale scaleOf(const RegionVariable &variable, const std::function<Legend::Entry(int index)> &swatch, const MapStyle &style)
{
    Legend::Scale scale{printable(variable.title), {}};
    for (int index = 0; index < variable.count(); ++index) {
        scale.entries.append(swatch(index));
        scale.entries.last().label = variable.classNames[index];
    }
    if (std::ranges::count(variable.classOf, -1) > 0) {
        scale.entries.append({i18nc("legend", "No data"), {}, style.neutral()});
    }
    return scale;
}

TextureClasses textureClassesOf(const RegionShading &shading)
{
    return shading.texture ? TextureClasses{shading.texture->count(), shading.texture->nominal} : TextureClasses();
}

}

Spectral::ColorRange defaultRegionColors()
{
    return {fromPixel(0xE6CF7A), fromPixel(0x3B6DB0), Spectral::ColorRange::Path::HsvShort};
}

MapStyle regionMapStyle()
{
    return {.shading = {.textures = {{1, 1, 0.25}, {0, 1, 0.62}}, .firstGaborValue = 0.88}};
}

void RegionShading::check(const MapStyle &style) const
{
    const auto checkOne = [](const std::optional<RegionVariable> &variable, qsizetype entries) {
        if (variable && entries > 0 && entries < variable->count()) {
            throw Error(i18n("the column “%1” has %2 classes, but the palette has only %3 entries", printable(variable->title),
                             variable->count(), entries));
        }
    };
    checkOne(texture, std::ssize(style.shading.palette));
    checkOne(color, std::ssize(palette));
}

QImage paintRegionMap(const RegionData &data, const RegionShading &shading, const Viewport &viewport, const MapStyle &style,
                      RegionOmissions *omissions)
{
    shading.check(style);
    if (viewport.size.isEmpty()) {
        return {};
    }
    ShadedPicture areas(viewport, style.background());
    const RegionCover cover = data.regions().cover(viewport);
    const std::array<QRgb, 256> ramp = inkRamp(style);
    const QRgb outline = ramp[static_cast<size_t>(255 * (style.dark ? regionLayout.darkOutlineShade : regionLayout.outlineShade))];
    fillRegions(areas, cover, paintsOf(data.labels().size(), shading, style), ramp, outline);
    QImage picture = std::move(areas).finish(style.shading, textureClassesOf(shading));

    QPainter painter(&picture);
    data.regions().outline(painter, viewport, outline);
    data.regions().paintGraticule(painter, viewport, style);
    RegionOmissions omitted =
        paintRegionLabels(painter, shading.hasLabels ? data.labels() : QStringList(data.labels().size()), cover, viewport, style);
    painter.end();
    if (omissions) {
        *omissions = std::move(omitted);
    }
    return picture;
}

Legend regionLegend(const RegionShading &shading, const MapStyle &style)
{
    shading.check(style);
    Legend legend{{}, textureClassesOf(shading)};
    if (shading.texture) {
        legend.scales.append(scaleOf(*shading.texture, [&](int index) { return Legend::Entry{{}, {}, style.neutral(), index}; }, style));
    }
    if (shading.color) {
        const std::vector<Rgb> colors = classColors(shading, style);
        legend.scales.append(scaleOf(*shading.color, [&](int index) { return Legend::Entry{{}, {}, colors[index]}; }, style));
    }
    return legend;
}

QString describeRegionAt(QPointF point, const RegionData &data, const RegionShading &shading, const Viewport &viewport)
{
    const int region = data.regions().at(data.regions().placement(viewport).inverted().map(point));
    if (region == RegionCover::none) {
        return {};
    }
    const QString &label = data.labels()[region];
    QStringList lines = {label.isEmpty() ? i18n("Region %1", region + 1) : printable(label)};
    for (const std::optional<RegionVariable> *each : {&shading.texture, &shading.color}) {
        if (const std::optional<RegionVariable> &variable = *each) {
            const QString value = variable->classOf[region] < 0 ? i18nc("legend", "No data") : variable->texts[region];
            lines.append(i18nc("column: value", "%1: %2", printable(variable->title), value));
        }
    }
    return lines.join(u'\n');
}

}
