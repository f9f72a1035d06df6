// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/icons/ownicon.h"

#include "color/contrast.h"
#include "color/dye.h"
#include "profile/pins/pictures.h"
#include "support/bytes.h"
#include "support/error.h"
#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/icons/typemark.h"

#include <KLocalizedString>
#include <QCache>
#include <QFontMetrics>
#include <QGuiApplication>
#include <QPainter>
#include <QPainterPath>

#include <mutex>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

// As shares of the icon's side. A plate looks as large as a grown icon if it is a little smaller.
constexpr double plateMargin = 1.0 / 16;
constexpr double plateCorner = 0.17;
constexpr double markOnPlate = 0.6;
constexpr double bareMark = 0.9;
constexpr double markInCircle = 0.82;
constexpr int largestFullPlate = 24;

constexpr int textPixels = 136; // Near the size at which fonts of emoji have their bitmaps.
constexpr int mostPlainChroma = 40; // Of 255. An icon with less is all ink.
constexpr double leastPlateContrast = 2.4; // With white. Below it the mark is dark.
constexpr qsizetype ownIconCacheBytes = 4 << 20;

/// The part of the image that is not transparent.
QImage trimmed(const QImage &image)
{
    QRect used;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            used |= qAlpha(image.pixel(x, y)) > 0 ? QRect(x, y, 1, 1) : QRect();
        }
    }
    return used.isEmpty() ? QImage() : image.copy(used);
}

QImage written(const QString &text, int pixels)
{
    if (!qobject_cast<QGuiApplication *>(QCoreApplication::instance())) {
        return {};
    }
    // Not the desktop's font, which KIO's worker and the service do not know. Older Qt takes an emoji from any font that has it.
    QFont font({u"Noto Sans"_s, u"Noto Color Emoji"_s, u"sans-serif"_s}, -1, QFont::Bold);
    font.setPixelSize(pixels);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    const QFontMetrics metrics(font);
    if (!metrics.inFontUcs4(text.toUcs4().first())) {
        return {};
    }
    QImage image(metrics.horizontalAdvance(text) + 2 * pixels, 3 * pixels, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setFont(font);
    painter.drawText(pixels, 2 * pixels, text);
    painter.end();
    return trimmed(image);
}

/// Letters, and the icons that a theme draws in the color of text.
bool isOneInk(const QImage &mark)
{
    int darkest = 255;
    int lightest = 0;
    for (int y = 0; y < mark.height(); ++y) {
        for (int x = 0; x < mark.width(); ++x) {
            if (const QRgb pixel = qUnpremultiply(mark.pixel(x, y)); qAlpha(pixel) > 127) {
                darkest = std::min({darkest, qRed(pixel), qGreen(pixel), qBlue(pixel)});
                lightest = std::max({lightest, qRed(pixel), qGreen(pixel), qBlue(pixel)});
            }
        }
    }
    return lightest - darkest < mostPlainChroma;
}

/// The picture or the symbol, as it is before it is fitted into an icon.
QImage artworkOf(const IconPin &pin, const OwnIconRequest &request)
{
    if (pin.picture.isEmpty() && !isWrittenSymbol(pin.symbol)) {
        return themeIcon(pin.symbol, request.size, request.theme);
    }
    static std::mutex mutex;
    static QCache<QString, QImage> artworks(ownIconCacheBytes);
    const int pixels = request.size > textPixels ? 3 * textPixels : textPixels;
    const QString key = pin.picture.isEmpty() ? pin.symbol + QString::number(pixels) : pin.picture;
    std::unique_lock lock(mutex);
    if (const QImage *known = artworks.object(key)) {
        return *known;
    }
    lock.unlock();
    QImage artwork = pin.picture.isEmpty() ? written(pin.symbol, pixels) : loadPicture(pin.picture);
    if (!artwork.isNull()) {
        lock.lock();
        artworks.insert(key, new QImage(artwork), artwork.sizeInBytes());
    }
    return artwork;
}

QRect plateOf(const OwnIconRequest &request)
{
    const int margin = request.round || request.size <= largestFullPlate ? 0 : qRound(request.size * plateMargin);
    return QRect(0, 0, request.size, request.size).marginsRemoved({margin, margin, margin, margin});
}

/// With a rim inside its outline, which sets it off from any ground.
void paintPlate(QPainter &painter, const OwnIconRequest &request, const QBrush &fill, const QColor &rim, double rimShare)
{
    const QRectF plate = plateOf(request);
    const double radius = plate.width() * (request.round ? 0.5 : plateCorner);
    const double width = std::max(std::round(request.size * rimShare), 1.0);
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    painter.setBrushOrigin(plate.topLeft());
    painter.drawRoundedRect(plate, radius, radius);
    painter.setPen(QPen(rim, width));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(plate.adjusted(width / 2, width / 2, -width / 2, -width / 2), radius - width / 2, radius - width / 2);
}

void paintCentered(QPainter &painter, const QImage &mark, QSize box, int size)
{
    const QImage fitted = mark.scaled(box.expandedTo({1, 1}), Qt::KeepAspectRatio, Qt::SmoothTransformation);
    painter.drawImage((size - fitted.width()) / 2, (size - fitted.height()) / 2, fitted);
}

QImage inInk(QImage mark, const QColor &ink)
{
    QPainter painter(&mark);
    painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    painter.fillRect(mark.rect(), ink);
    painter.end();
    return mark;
}

void paintOnPlate(QPainter &painter, const QImage &mark, const OwnIconRequest &request, bool isText)
{
    constexpr double darkInk = 0.3;
    const Rgb white = {1, 1, 1};
    const Rgb ink = contrastRatio(request.color, white) >= leastPlateContrast ? white : shadeOfDye(request.color, darkInk);
    paintPlate(painter, request, QColor(toPixel(request.color)), request.theme.dark ? QColor(255, 255, 255, 50) : QColor(0, 0, 0, 40),
               0.012);
    // A theme's icon brings a margin of its own, and letters are wider than high.
    const double side = plateOf(request).width() * markOnPlate * (request.round ? 0.9 : 1);
    const QSizeF box = isText ? QSizeF(1.2 * side, 0.9 * side) : QSizeF(1.3 * side, 1.3 * side);
    paintCentered(painter, inInk(mark, toPixel(ink)), box.toSize(), request.size);
}

}

QImage ownIcon(const IconPin &pin, const OwnIconRequest &request)
{
    const QImage artwork = artworkOf(pin, request);
    QImage icon(request.size, request.size, QImage::Format_ARGB32_Premultiplied);
    if (artwork.isNull() || icon.isNull()) {
        return {};
    }
    icon.fill(Qt::transparent);
    QPainter painter(&icon);
    painter.setRenderHint(QPainter::Antialiasing);
    const QSize whole(request.size, request.size);
    if (!artwork.hasAlphaChannel()) {
        const QColor rim = pin.color ? QColor(toPixel(*pin.color)) : request.theme.dark ? QColor(255, 255, 255, 60) : QColor(0, 0, 0, 60);
        paintPlate(painter, request, covering(artwork, plateOf(request).size()), rim, pin.color ? 0.07 : 0.012);
    } else if (isOneInk(artwork)) {
        paintOnPlate(painter, artwork, request, isWrittenSymbol(pin.symbol));
    } else if (pin.color) {
        constexpr double paleLightness = 0.88;
        paintPlate(painter, request, QColor(toPixel(shadeOfDye(*pin.color, paleLightness))), toPixel(*pin.color), 0.05);
        paintCentered(painter, artwork, plateOf(request).size() * (request.round ? 0.66 : 0.74), request.size);
    } else {
        paintCentered(painter, artwork,
                      whole
                          * (request.round                          ? markInCircle
                                 : request.size <= largestFullPlate ? 1
                                                                    : bareMark),
                      request.size);
    }
    painter.end();
    return icon;
}

void checkSymbol(const QString &symbol)
{
    checkIconChoice({IconScope::Name, u"name"_s, {.symbol = symbol}});
    if (symbol.isEmpty() || ownIcon({.symbol = symbol}, {.theme = currentTheme()}).isNull()) {
        throw UsageError(isWrittenSymbol(symbol)
                             ? i18n("no installed font has “%1”", printable(symbol))
                             : i18n("“%1” is not an emoji, a letter or two, or the name of a theme's icon", printable(symbol)));
    }
}

}
