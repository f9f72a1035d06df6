// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/pages/page.h"

#include "textures/backdrop/styles.h"
#include "textures/core/texturelook.h"
#include "thumbnailer/backdrop/bleach.h"
#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/icons/typemark.h"

#include <QMimeDatabase>
#include <QPainter>

#include <cmath>
#include <numbers>
#include <ranges>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

// The beginnings of their names.
constexpr std::array pageTypes = {
    "application/msword"_L1,
    "application/pdf"_L1,
    "application/postscript"_L1,
    "application/rtf"_L1,
    "application/vnd.ms-excel"_L1,
    "application/vnd.oasis.opendocument.spreadsheet"_L1,
    "application/vnd.oasis.opendocument.text"_L1,
    "application/vnd.openxmlformats-officedocument.spreadsheetml"_L1,
    "application/vnd.openxmlformats-officedocument.wordprocessingml"_L1,
    "application/x-dvi"_L1,
    "image/vnd.djvu"_L1,
    "text/markdown"_L1,
    "text/plain"_L1,
};

// The hues of a clan's papers lie this many turns to either side of its icons': far enough to tell two statements apart.
constexpr double clanHueReach = 0.09;
constexpr double pageExtent = 200; // A page's height shows this many logical pixels of its paper.
constexpr float paleness = 0.42F; // A backdrop's colors are too faint for so small a patch, so these are an icon's, mixed with white.
constexpr double bleachAmount = 0.5; // A small page is print all over, so a full bleach would leave the paper only in the margins.
constexpr int pageHeightsPerSoftness = 64;
constexpr QRgb pageEdge = 0x50000000;
constexpr double pageMarkShare = 11.0 / 32; // As large as the badge beside it.

/// The place on the textures' wheel of hues that is nearest to the color, in turns.
double nearestHue(Rgb color, const ToneTable &tones)
{
    constexpr int steps = 36;
    const auto angleOf = [](const Lab &lab) { return std::atan2(lab.b, lab.a); };
    const auto distance = [&, wanted = angleOf(toLab(color))](int step) {
        const Rgb sample = toned(tones, {1.0 * step / steps, 1, 0.5}, {.use = Tone::Use::Icon});
        return std::abs(std::remainder(angleOf(toLab(sample)) - wanted, 2 * std::numbers::pi));
    };
    return 1.0 * std::ranges::min(std::views::iota(0, steps), {}, distance) / steps;
}

/// Black, and as opaque as the page is dark.
QImage inkOf(const QImage &page)
{
    QImage ink(page.size(), QImage::Format_Alpha8);
    for (int y = 0; y < page.height(); ++y) {
        const auto *row = reinterpret_cast<const QRgb *>(page.constScanLine(y));
        std::transform(row, row + page.width(), ink.scanLine(y), [](QRgb pixel) { return qAlpha(pixel) == 255 ? 255 - qGray(pixel) : 0; });
    }
    return ink;
}

}

bool isPageLike(const QString &mimeType)
{
    // Not by inheritance: drawings, maps and models are often text too.
    return std::ranges::any_of(pageTypes, [&](QLatin1StringView start) { return mimeType.startsWith(start); });
}

bool isPhotoLike(const QString &mimeType)
{
    return mimeType.startsWith("image/"_L1) || mimeType.startsWith("video/"_L1);
}

BackdropRecipe paperOfName(const QString &name, const Settings &settings, const IconPin &pin, const Viewing &viewing)
{
    enum Parameter { Hue, Spread };
    const NameSeeds seeds = IconSource(name, settings, pin).seeds();
    FolderIdentity owner;
    BackdropPin &paper = owner.pin.emplace();
    paper.kind = BackdropPin::Kind::Texture;
    paper.look = pin.look;
    paper.style = styleNamed("paper");
    paper.seed = seeds.variant;
    BackdropRecipe recipe = backdropRecipe(owner, settings, viewing);

    std::vector<double> point = backdropParameters(recipe.design);
    // Steps of the golden ratio keep the neighbors in a numbered series far apart.
    const double step = static_cast<double>(seeds.serial % 1000) * std::numbers::phi;
    const double place = std::fmod(Random(derive(seeds.series, seeds.numbering)).uniform() + step, 1.0);
    const double hue = nearestHue(mainColorOf(name, settings, pin), lookOf(settings, pin.look).textures.tones);
    point[Hue] = std::fmod(1 + hue + clanHueReach * (2 * place - 1), 1.0);
    point[Spread] = Random(seeds.family).uniform(0.3, 0.7);
    recipe.design.parameters = std::move(point);
    return recipe;
}

QImage pageOnPaper(const QImage &preview, const QString &name, const Settings &settings, const IconPin &pin)
{
    QImage page = preview.convertToFormat(QImage::Format_ARGB32_Premultiplied);
    if (page.isNull()) {
        return page;
    }
    const int side = std::max(page.width(), page.height());
    // Paper is light in a dark scheme too, since the print is dark.
    BackdropRecipe recipe = paperOfName(name, settings, pin, {});
    recipe.view = {.pixelRatio = 1, .zoom = side / pageExtent};
    recipe.tone.use = Tone::Use::Icon;
    QImage paper = drawBackdrop(recipe, page.size());
    paper.setDevicePixelRatio(1);
    QPainter painter(&paper);
    painter.fillRect(paper.rect(), QColor::fromRgbF(1, 1, 1, paleness));
    painter.drawImage(0, 0, bleachVeil(inkOf(page), std::max(side / pageHeightsPerSoftness, 1), {1, 1, 1}, bleachAmount));
    painter.end();

    for (int y = 0; y < page.height(); ++y) {
        auto *row = reinterpret_cast<QRgb *>(page.scanLine(y));
        std::transform(row, row + page.width(), reinterpret_cast<const QRgb *>(paper.constScanLine(y)), row, [](QRgb print, QRgb ground) {
            return qRgba(qRed(print) * qRed(ground) / 255, qGreen(print) * qGreen(ground) / 255, qBlue(print) * qBlue(ground) / 255,
                         qAlpha(print));
        });
    }
    return page;
}

QImage shownPage(const QImage &preview, const QString &name, const QString &mimeType, const Choices &choices)
{
    QImage page = pageOnPaper(preview, name, choices.settings, choices.pins.find(name));
    if (page.isNull()) {
        return page;
    }
    page.setDevicePixelRatio(1);
    QPainter painter(&page);
    // Dolphin gives a page a frame with a shadow, and a file dialog does not.
    if (qAlpha(page.pixel(0, 0)) == 255) {
        painter.setPen(QColor::fromRgba(pageEdge));
        painter.drawRect(page.rect().adjusted(0, 0, -1, -1));
    }
    if (choices.settings.typeMark) {
        const int side = qRound(pageMarkShare * std::max(page.width(), page.height()));
        const QMimeType type = QMimeDatabase().mimeTypeForName(mimeType);
        painter.drawImage(0, page.height() - side, typeMark(type.isValid() ? type : typeOfName(name), side, choices.theme));
    }
    painter.end();
    return page;
}

}
