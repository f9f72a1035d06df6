// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/pictureregions.h"

#include <QHash>
#include <QSet>
#include <QtMath>

namespace Scenery
{
namespace
{

constexpr int noRegion = RegionCover::none;
/// A smaller picture is enlarged, so that textures fit.
constexpr int leastPictureSide = 900;

/// Whether each channel of @p pixel lies between those of two colors, as it does on an antialiased edge.
bool isBetween(QRgb pixel, QRgb one, QRgb other)
{
    return std::ranges::all_of(std::array{0, 8, 16}, [&](int shift) {
        const auto channel = [shift](QRgb color) { return static_cast<int>(color >> shift & 0xFF); };
        return (channel(pixel) - channel(one)) * (channel(pixel) - channel(other)) <= 0;
    });
}

/// The picture's pixel under each of @p count device pixels and one more, or -1.
std::vector<int> sourcePixels(int count, double corner, double scale, double pixelRatio, int limit)
{
    std::vector<int> pixels(count + 1);
    for (int index = 0; index <= count; ++index) {
        const double at = ((index + 0.5) / pixelRatio - corner) / scale;
        pixels[index] = at >= 0 && at < limit ? static_cast<int>(at) : -1;
    }
    return pixels;
}

}

PictureRegions::PictureRegions(const QImage &picture, const QList<QRgb> &colors)
    : m_picture(picture.convertToFormat(QImage::Format_ARGB32))
    , m_width(m_picture.width())
    , m_count(static_cast<int>(colors.size()))
    , m_indices(static_cast<size_t>(m_width) * m_picture.height())
{
    QHash<QRgb, int> indexOf;
    for (int index = 0; index < m_count; ++index) {
        indexOf.insert(colors[index], index);
    }
    const auto *pixels = reinterpret_cast<const QRgb *>(m_picture.constBits());
    for (size_t at = 0; at < m_indices.size(); ++at) {
        if (at > 0 && pixels[at] == pixels[at - 1]) {
            m_indices[at] = m_indices[at - 1];
        } else {
            m_indices[at] = qAlpha(pixels[at]) < 128 ? noRegion : indexOf.value(pixels[at] | 0xFF000000, noRegion);
        }
    }
    absorbFringes();
}

QSize PictureRegions::size() const
{
    return m_picture.size().expandedTo(m_picture.size().scaled(leastPictureSide, leastPictureSide, Qt::KeepAspectRatio));
}

int PictureRegions::indexAt(int x, int y) const
{
    return m_picture.rect().contains(x, y) ? m_indices[static_cast<size_t>(y) * m_width + x] : noRegion;
}

int PictureRegions::at(QPointF point) const
{
    return indexAt(qFloor(point.x() * m_width / size().width()), qFloor(point.y() * m_picture.height() / size().height()));
}

RegionCover PictureRegions::cover(const Viewport &viewport) const
{
    RegionCover cover(viewport.deviceSize());
    const QRectF place = placement(viewport).mapRect(QRectF({}, size()));
    const int height = m_picture.height();
    const std::vector<int> columns = sourcePixels(cover.size.width(), place.x(), place.width() / m_width, viewport.pixelRatio, m_width);
    const std::vector<int> rows = sourcePixels(cover.size.height(), place.y(), place.height() / height, viewport.pixelRatio, height);
    size_t pixel = 0;
    for (int y = 0; y < cover.size.height(); ++y) {
        for (int x = 0; x < cover.size.width(); ++x, ++pixel) {
            const int region = cover.regions[pixel] = indexAt(columns[x], rows[y]);
            const auto borders = [region](int other) { return other != region && other != noRegion; };
            if (region != noRegion) {
                cover.ink[pixel] = borders(indexAt(columns[x + 1], rows[y])) || borders(indexAt(columns[x], rows[y + 1])) ? 255 : 0;
            } else if (columns[x] >= 0 && rows[y] >= 0) {
                const QRgb color = m_picture.pixel(columns[x], rows[y]);
                cover.ink[pixel] = (255 - qGray(color)) * qAlpha(color) / 255;
            }
        }
    }
    return cover;
}

void PictureRegions::outline(QPainter &, const Viewport &, const QColor &) const
{
}

QList<int> PictureRegions::absent() const
{
    std::vector<bool> present(noRegion + 1);
    for (const std::uint16_t index : m_indices) {
        present[index] = true;
    }
    QList<int> regions;
    for (int region = 0; region < m_count; ++region) {
        if (!present[region]) {
            regions.append(region);
        }
    }
    return regions;
}

QList<QRgb> PictureRegions::strayColors() const
{
    // An area is a pixel with the same color on all four sides, which an antialiased line does not have.
    const auto *pixels = reinterpret_cast<const QRgb *>(m_picture.constBits());
    QList<QRgb> colors;
    QSet<QRgb> seen;
    for (size_t at = m_width; at + m_width < m_indices.size(); ++at) {
        const QRgb pixel = pixels[at];
        if (m_indices[at] == noRegion && qAlpha(pixel) >= 128 && !qIsGray(pixel) && pixel == pixels[at - 1] && pixel == pixels[at + 1]
            && pixel == pixels[at - m_width] && pixel == pixels[at + m_width] && !seen.contains(pixel)) {
            seen.insert(pixel);
            colors.append(pixel);
        }
    }
    return colors;
}

/// An antialiased edge between two regions would show as a grey, broken line.
void PictureRegions::absorbFringes()
{
    const auto *pixels = reinterpret_cast<const QRgb *>(m_picture.constBits());
    const std::vector<std::uint16_t> exact = m_indices;
    for (size_t at = m_width + 1; at + m_width + 1 < exact.size(); ++at) {
        for (const int step : {1, m_width, m_width - 1, m_width + 1}) {
            if (m_indices[at] == noRegion && exact[at - step] != noRegion && exact[at + step] != noRegion
                && isBetween(pixels[at], pixels[at - step], pixels[at + step])) {
                m_indices[at] = exact[at - step];
            }
        }
    }
}

}
