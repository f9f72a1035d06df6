// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/foldermap.h"

#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>
#include <QFontMetricsF>
#include <QLocale>
#include <QPainter>

#include <numeric>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

struct KindColor {
    double hue;
    double chroma;
    /// Hues that color-blind readers confuse differ in lightness.
    double lift;
};

/// In the order of FileKind, in Oklch.
constexpr std::array<KindColor, fileKindCount> kindColors = {{
    {22, 0.135, -0.05}, // video: coral
    {345, 0.11, 0.03}, // audio: pink
    {92, 0.13, 0.09}, // pictures: yellow
    {140, 0.12, 0.02}, // documents: green
    {190, 0.09, 0.03}, // text: teal
    {300, 0.11, -0.06}, // archives: violet
    {248, 0.11, -0.02}, // programs: blue
    {70, 0.025, 0.02}, // other: stone
}};

/// In logical pixels.
constexpr struct {
    double gap = 1;
    double labelInset = 4;
    /// From this size a cell's label is large, so that the eye finds the big things first.
    QSizeF largeCell{170, 110};
    int titlePixels = 12;
    double titleGap = 7;
    /// The share of the text's color in a frame, by depth; the last ones alternate from there on.
    std::array<double, 3> frameShades = {0.17, 0.04, 0.11};
} treemapLayout;

Rgb colorOf(FileKind kind, const MapStyle &style)
{
    const KindColor &color = kindColors[static_cast<int>(kind)];
    return style.monochrome ? style.neutral() : style.areaColor(color.hue, color.chroma, color.lift);
}

Rgb frameColor(int depth, const MapStyle &style)
{
    return mix(style.background(), fromPixel(style.text().rgb()), treemapLayout.frameShades[depth == 0 ? 0 : 2 - depth % 2]);
}

QString sizeText(qint64 bytes)
{
    return QLocale().formattedDataSize(bytes, 1);
}

QString filesText(qint64 files)
{
    return i18np("1 file", "%1 files", files);
}

QRectF withoutGap(const TreemapCell &cell, const MapStyle &style)
{
    // Folders at the top stand further apart, and so do cells that no color parts.
    const double gap = cell.depth == 0 || style.monochrome ? 2 * treemapLayout.gap : treemapLayout.gap;
    return cell.rect.adjusted(gap / 2, gap / 2, -gap / 2, -gap / 2);
}

void paintTitle(QPainter &painter, const TreemapCell &cell, const QRectF &visible, const MapStyle &style)
{
    const QRectF shown = cell.rect & visible;
    QRectF bar(shown.left() + treemapLayout.labelInset + treemapLayout.gap, cell.rect.top(), shown.width() - 2 * treemapLayout.labelInset,
               treemapTitleHeight + treemapLayout.gap);
    if (!bar.isValid() || !bar.intersects(visible)) {
        return;
    }
    painter.setFont(mapFont(treemapLayout.titlePixels, QFont::DemiBold));
    const QFontMetricsF names(painter.font());
    const QString name = names.elidedText(printable(cell.name), Qt::ElideMiddle, bar.width());
    painter.setPen(style.text());
    painter.drawText(bar, Qt::AlignVCenter, name);

    bar.adjust(names.horizontalAdvance(name) + treemapLayout.titleGap, 0, 0, 0);
    painter.setFont(mapFont(treemapLayout.titlePixels));
    if (const QString size = sizeText(cell.bytes); painter.fontMetrics().horizontalAdvance(size) <= bar.width()) {
        painter.setPen(style.faintText());
        painter.drawText(bar, Qt::AlignVCenter, size);
    }
}

MapLabel labelOf(const TreemapCell &cell, const QRectF &room, const MapStyle &style)
{
    MapLabel label{printable(cell.name), sizeText(cell.bytes)};
    label.large = room.width() >= treemapLayout.largeCell.width() && room.height() >= treemapLayout.largeCell.height();
    if (cell.type == TreemapCell::Type::SmallItems) {
        label.name = filesText(cell.files);
        label.large = false;
        // A number with its middle cut out would mislead.
        if (QFontMetricsF(mapFont(treemapLayout.titlePixels)).horizontalAdvance(label.name) + treemapLayout.labelInset > room.width()) {
            label.name = u"…"_s;
        }
    } else if (cell.type == TreemapCell::Type::ClosedFolder) {
        label.name += u'/';
    } else if (style.monochrome && label.large) {
        label.detail += u" · "_s + fileKindName(cell.patches.front().kind);
    }
    return label;
}

}

QImage paintFolderMap(const std::vector<TreemapCell> &cells, const Viewport &viewport, const MapStyle &style)
{
    ShadedPicture areas(viewport, style.background());
    for (const TreemapCell &cell : cells) {
        const QRectF inside = withoutGap(cell, style);
        if (!inside.isValid()) {
            continue;
        }
        if (cell.type == TreemapCell::Type::OpenFolder) {
            areas.fill(viewport.toDevice(inside), frameColor(cell.depth, style));
        }
        for (const TreemapCell::Patch &patch : cell.patches) {
            areas.fill(viewport.toDevice(patch.rect & inside), colorOf(patch.kind, style), patch.ageClass);
        }
    }
    QImage picture = std::move(areas).finish(style.shading, {ageClassCount});
    if (picture.isNull()) {
        return picture;
    }

    const QRectF visible({}, viewport.size);
    QPainter painter(&picture);
    for (const TreemapCell &cell : cells) {
        if (cell.type == TreemapCell::Type::OpenFolder) {
            paintTitle(painter, cell, visible, style);
        } else {
            const QRectF room =
                (cell.rect & visible)
                    .adjusted(treemapLayout.labelInset, treemapLayout.labelInset, -treemapLayout.labelInset, -treemapLayout.labelInset);
            paintLabel(painter, room, labelOf(cell, room, style), style);
        }
    }
    if (cells.empty() && viewport.origin.isNull()) {
        paintLabel(painter, visible, {i18n("Nothing here takes any space"), {}, true, true}, style);
    }
    painter.end();
    return picture;
}

MapSheet folderSheet(const FolderTree &tree, const MapStyle &style)
{
    const Usage usage = usageOf(tree);
    Legend::Scale ages{i18nc("legend: time since a file was changed", "Last changed"), {}};
    for (int age = 0; age < ageClassCount; ++age) {
        const qint64 bytes =
            std::accumulate(usage.begin(), usage.end(), 0LL, [age](qint64 sum, const auto &kind) { return sum + kind[age]; });
        ages.entries.append({ageClassName(age), sizeText(bytes), style.neutral(), age});
    }
    Legend::Scale kinds{i18nc("legend: kind of file", "Kind"), {}};
    for (int kind = 0; kind < fileKindCount; ++kind) {
        if (const qint64 bytes = std::accumulate(usage[kind].begin(), usage[kind].end(), 0LL); bytes > 0) {
            kinds.entries.append({fileKindName(FileKind(kind)), sizeText(bytes), colorOf(FileKind(kind), style)});
        }
    }

    MapSheet sheet{printable(tree.path),
                   i18nc("3 GiB in 7 files", "%1 in %2", sizeText(tree.root().bytes), filesText(tree.root().files)),
                   {{ages}, {ageClassCount}}};
    if (!style.monochrome && !kinds.entries.isEmpty()) {
        sheet.legend.scales.append(kinds);
    }
    if (tree.problemCount > 0) {
        sheet.subtitle += u" · "_s + i18np("1 item could not be read", "%1 items could not be read", tree.problemCount);
    }
    if (tree.otherFileSystems > 0) {
        sheet.subtitle += u" · "_s + otherFileSystemsNote(tree);
    }
    return sheet;
}

QString otherFileSystemsNote(const FolderTree &tree)
{
    return i18np("1 other file system left out", "%1 other file systems left out", tree.otherFileSystems);
}

void checkAgePalette(const MapStyle &style)
{
    if (const qsizetype entries = std::ssize(style.shading.palette); entries > 0 && entries < ageClassCount) {
        throw Error(i18n("a folder’s map has %1 ages, but the palette has only %2 entries", ageClassCount, entries));
    }
}

}
