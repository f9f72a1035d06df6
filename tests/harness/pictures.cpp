// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/harness/pictures.h"

#include "color/spaces.h"

#include <span>

namespace Scenery::Testing
{
namespace
{

std::span<const QRgb> pixelsOf(const QImage &icon)
{
    return {reinterpret_cast<const QRgb *>(icon.constBits()), static_cast<std::size_t>(icon.width()) * icon.height()};
}

}

std::vector<IconPair> allPairs(const QList<QImage> &icons)
{
    std::vector<std::vector<Lab>> colors;
    for (const QImage &icon : icons) {
        colors.emplace_back();
        for (const QRgb pixel : pixelsOf(icon)) {
            const int white = 255 - qAlpha(pixel);
            colors.back().push_back(toLab(fromPixel(qRgb(qRed(pixel) + white, qGreen(pixel) + white, qBlue(pixel) + white))));
        }
    }
    std::vector<IconPair> pairs;
    for (qsizetype one = 0; one < icons.size(); ++one) {
        for (qsizetype other = 0; other < one; ++other) {
            const auto first = pixelsOf(icons[one]);
            const auto second = pixelsOf(icons[other]);
            int painted = 0;
            int changed = 0;
            for (std::size_t at = 0; at < first.size(); ++at) {
                const Lab &a = colors[one][at];
                const Lab &b = colors[other][at];
                painted += qAlpha(first[at] | second[at]) > 0 ? 1 : 0;
                changed += (a.l - b.l) * (a.l - b.l) + (a.a - b.a) * (a.a - b.a) + (a.b - b.b) * (a.b - b.b) > 100 ? 1 : 0;
            }
            pairs.push_back({one, other, changed / std::max(1.0, static_cast<double>(painted))});
        }
    }
    return pairs;
}

IconPair closestPair(const QList<QImage> &icons)
{
    return icons.size() < 2 ? IconPair() : std::ranges::min(allPairs(icons), {}, &IconPair::visibleChange);
}

double cover(const QImage &icon)
{
    double sum = 0;
    for (const QRgb pixel : pixelsOf(icon)) {
        sum += qAlpha(pixel);
    }
    return sum / 255 / icon.width() / icon.height();
}

QRect paintedBounds(const QImage &icon)
{
    QRect bounds;
    const auto pixels = pixelsOf(icon);
    for (int at = 0; at < std::ssize(pixels); ++at) {
        if (qAlpha(pixels[at]) > 32) {
            bounds |= QRect(at % icon.width(), at / icon.width(), 1, 1);
        }
    }
    return bounds;
}

double silhouetteOverlap(const QImage &one, const QImage &other)
{
    const auto first = pixelsOf(one);
    const auto second = pixelsOf(other);
    double both = 0;
    double either = 0;
    for (std::size_t at = 0; at < first.size(); ++at) {
        both += std::min(qAlpha(first[at]), qAlpha(second[at]));
        either += std::max(qAlpha(first[at]), qAlpha(second[at]));
    }
    return both / either;
}

}
