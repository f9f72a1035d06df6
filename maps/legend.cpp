// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/legend.h"

#include "support/error.h"

#include <KLocalizedString>
#include <QFontMetrics>
#include <QPainter>

namespace Scenery
{
namespace
{

/// In logical pixels.
constexpr struct {
    /// A texture's swatch holds several of the longest waves.
    QSize textureSwatch{64, 36};
    QSize colorSwatch{22, 36};
    int swatchGap = 7;
    int entryGap = 20;
    int rowGap = 8;
    int textPixels = 12;
    int widestTitle = 160;
    int margin = 14;
    int heading = 46;
    int headingPixels = 18;
} metrics;

struct Arrangement {
    struct Spot {
        const Legend::Entry *entry;
        QRect swatch;
        QRect text;
    };

    QList<QRect> titles;
    QList<Spot> spots;
    int height = 0;
};

QFont titleFont()
{
    return mapFont(metrics.textPixels, QFont::DemiBold);
}

Arrangement arrange(const Legend &legend, int width)
{
    int indent = 0;
    for (const Legend::Scale &scale : legend.scales) {
        indent = std::max(indent, QFontMetrics(titleFont()).horizontalAdvance(scale.title) + 1);
    }
    const int titleWidth = std::min({indent, metrics.widestTitle, width / 3});
    indent = titleWidth + metrics.entryGap;

    const QFontMetrics texts(mapFont(metrics.textPixels));
    const int rowHeight = metrics.textureSwatch.height();
    Arrangement arrangement;
    for (const Legend::Scale &scale : legend.scales) {
        QPoint at(indent, arrangement.titles.isEmpty() ? 0 : arrangement.height + metrics.rowGap);
        arrangement.titles.append({0, at.y(), titleWidth, rowHeight});
        for (const Legend::Entry &entry : scale.entries) {
            const QSize swatch = entry.textureClass == ShadedPicture::noTexture ? metrics.colorSwatch : metrics.textureSwatch;
            const int lead = swatch.width() + metrics.swatchGap;
            const int textWidth = std::max(texts.horizontalAdvance(entry.label), texts.horizontalAdvance(entry.detail));
            if (at.x() > indent && at.x() + lead + textWidth > width) {
                at = {indent, at.y() + rowHeight + metrics.rowGap};
            }
            arrangement.spots.append({&entry, {at, swatch}, {at.x() + lead, at.y(), textWidth, rowHeight}});
            at.rx() += lead + textWidth + metrics.entryGap;
        }
        arrangement.height = at.y() + rowHeight;
    }
    return arrangement;
}

void paintEntryText(QPainter &painter, const Arrangement::Spot &spot, const MapStyle &style)
{
    const QRect upper = spot.text.adjusted(0, 0, 0, -spot.text.height() / 2);
    painter.setPen(style.text());
    painter.drawText(spot.entry->detail.isEmpty() ? spot.text : upper, Qt::AlignVCenter | Qt::TextDontClip, spot.entry->label);
    painter.setPen(style.faintText());
    painter.drawText(upper.translated(0, upper.height() - 1), Qt::AlignVCenter | Qt::TextDontClip, spot.entry->detail);
}

void paintHeading(QPainter &painter, const MapSheet &sheet, int width, const MapStyle &style)
{
    const QFont font = mapFont(metrics.headingPixels, QFont::DemiBold);
    const QFontMetrics titles(font);
    const QFontMetrics subtitles(mapFont(metrics.textPixels));
    const int room = std::max(width / 2, width - metrics.entryGap - subtitles.horizontalAdvance(sheet.subtitle) - 1);
    const QString title = titles.elidedText(sheet.title, sheet.isTitlePath ? Qt::ElideLeft : Qt::ElideRight, room);
    const int baseline = metrics.heading - metrics.margin;
    painter.setFont(font);
    painter.setPen(style.text());
    painter.drawText(metrics.margin, baseline, title);

    const int used = titles.horizontalAdvance(title) + metrics.entryGap;
    painter.setFont(mapFont(metrics.textPixels));
    painter.setPen(style.faintText());
    painter.drawText(metrics.margin + used, baseline, subtitles.elidedText(sheet.subtitle, Qt::ElideRight, width - used));
}

}

int legendHeight(const Legend &legend, int width)
{
    return arrange(legend, width).height;
}

QImage paintLegend(const Legend &legend, int width, const MapStyle &style, double pixelRatio)
{
    const Arrangement arrangement = arrange(legend, width);
    const Viewport viewport{.size = {width, arrangement.height}, .pixelRatio = pixelRatio};
    if (viewport.size.isEmpty()) {
        return {};
    }
    ShadedPicture swatches(viewport, style.background());
    for (const Arrangement::Spot &spot : arrangement.spots) {
        swatches.fill(viewport.toDevice(spot.swatch), spot.entry->color, spot.entry->textureClass);
    }
    QImage picture = std::move(swatches).finish(style.shading, legend.textures);

    QPainter painter(&picture);
    painter.setFont(titleFont());
    painter.setPen(style.text());
    for (qsizetype index = 0; index < legend.scales.size(); ++index) {
        const QRect &rect = arrangement.titles[index];
        painter.drawText(rect, Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(legend.scales[index].title, Qt::ElideRight, rect.width()));
    }
    painter.setFont(mapFont(metrics.textPixels));
    for (const Arrangement::Spot &spot : arrangement.spots) {
        paintEntryText(painter, spot, style);
    }
    painter.end();
    return picture;
}

QMargins sheetMargins(const MapSheet &sheet, int width)
{
    return {metrics.margin, metrics.heading, metrics.margin, legendHeight(sheet.legend, width - 2 * metrics.margin) + 2 * metrics.margin};
}

QImage paintSheet(const MapSheet &sheet, const QImage &map, const MapStyle &style)
{
    const QSize mapSize = map.deviceIndependentSize().toSize();
    const QMargins margins = sheetMargins(sheet, mapSize.width() + 2 * metrics.margin);
    QImage page(mapSize.grownBy(margins) * map.devicePixelRatio(), QImage::Format_RGB32);
    if (page.isNull()) {
        throw Error(i18n("there is not enough memory for the picture"));
    }
    page.setDevicePixelRatio(map.devicePixelRatio());
    page.fill(toPixel(style.background()));

    QPainter painter(&page);
    paintHeading(painter, sheet, mapSize.width(), style);
    painter.drawImage(margins.left(), margins.top(), map);
    painter.drawImage(margins.left(), margins.top() + mapSize.height() + metrics.margin,
                      paintLegend(sheet.legend, mapSize.width(), style, map.devicePixelRatio()));
    painter.end();
    return page;
}

}
