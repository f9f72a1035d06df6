// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/torture/screencheck.h"

#include "support/error.h"
#include "tests/harness/harness.h"

#include <QFileInfo>

using namespace Qt::StringLiterals;

namespace Scenery::Testing
{
namespace
{

constexpr qsizetype mostComparedItems = 8;
/// The mean difference of a channel. At a fractional scale an icon can lie between pixels, and Qt then blends it.
constexpr double exactTolerance = 2;
constexpr double blendedTolerance = 14;

/// Whether the opaque pixels of the icon's upper half are somewhere in the cell.
bool holdsIcon(const QImage &cell, const QImage &icon, double tolerance)
{
    QList<std::pair<QPoint, QRgb>> opaque;
    for (int index = 0; index < icon.width() * icon.height() / 2; ++index) {
        if (const QPoint at(index % icon.width(), index / icon.width()); qAlpha(icon.pixel(at)) == 255) {
            opaque.append({at, icon.pixel(at)});
        }
    }
    const double allowed = 3 * tolerance * static_cast<double>(opaque.size());
    for (int y = 0; y + icon.height() <= cell.height(); ++y) {
        for (int x = 0; x + icon.width() <= cell.width(); ++x) {
            int sum = 0;
            for (auto pixel = opaque.cbegin(); pixel != opaque.cend() && sum < allowed; ++pixel) {
                const QRgb seen = reinterpret_cast<const QRgb *>(cell.constScanLine(y + pixel->first.y()))[x + pixel->first.x()];
                const QRgb wanted = pixel->second;
                sum +=
                    std::abs(qRed(seen) - qRed(wanted)) + std::abs(qGreen(seen) - qGreen(wanted)) + std::abs(qBlue(seen) - qBlue(wanted));
            }
            if (sum < allowed) {
                return true;
            }
        }
    }
    return false;
}

/// Asks the command once for each icon, in as few calls as it can.
class ExpectedIcons
{
public:
    explicit ExpectedIcons(bool dark)
        : m_dark(dark)
    {
    }

    QImage of(const Dolphin::Item &item, const QList<Dolphin::Item> &others)
    {
        if (!m_icons.contains({item.path, item.iconSide})) {
            const bool isFolder = QFileInfo(item.path).isDir();
            QList<Dolphin::Item> alike = others;
            alike.removeIf(
                [&](const Dolphin::Item &other) { return other.iconSide != item.iconSide || QFileInfo(other.path).isDir() != isFolder; });
            draw(alike, isFolder);
        }
        return m_icons.value({item.path, item.iconSide});
    }

private:
    void draw(const QList<Dolphin::Item> &items, bool folders)
    {
        QByteArrayList call = {"icon", "--size", QByteArray::number(items.first().iconSide), "-o",
                               m_output.filePath(u"{n}.png"_s).toUtf8()};
        call += folders ? QByteArrayList{"--folder"} : m_dark ? QByteArrayList{"--dark"} : QByteArrayList();
        for (const Dolphin::Item &item : items) {
            call.append(item.path.toUtf8());
        }
        if (const Outcome outcome = scenery(call); outcome.status != 0) {
            throw Error("scenery icon failed: "_L1 + QString::fromUtf8(outcome.err));
        }
        for (int number = 1; const Dolphin::Item &item : items) {
            m_icons.insert({item.path, item.iconSide}, QImage(m_output.filePath(u"%1.png"_s.arg(number++))));
        }
    }

    bool m_dark;
    QTemporaryDir m_output;
    QHash<std::pair<QString, int>, QImage> m_icons;
};

}

ScreenCheck checkScreen(const Screen &screen, const Dolphin &dolphin, bool dark, bool shown, bool isFractional)
{
    ExpectedIcons expected(dark);
    ScreenCheck check;
    eventually([&] {
        QList<Dolphin::Item> all = dolphin.itemsInSight();
        // Photos and pages show their content. An item that is gone is about to leave the view.
        all.removeIf([](const Dolphin::Item &item) {
            return item.path.endsWith(".png"_L1) || item.path.endsWith(".pdf"_L1) || !QFileInfo::exists(item.path);
        });
        QList<Dolphin::Item> items;
        for (qsizetype index = 0; index < all.size(); index += 1 + all.size() / mostComparedItems) {
            items.append(all[index]);
        }
        const QImage picture = screen.grab();
        check = {};
        for (const Dolphin::Item &item : std::as_const(items)) {
            const double tolerance = shown && isFractional ? blendedTolerance : exactTolerance;
            if (holdsIcon(picture.copy(item.rect.adjusted(-2, -2, 2, 2)), expected.of(item, items), tolerance) != shown) {
                check.problem = u"%1 at %2 px, at %3,%4, %5"_s.arg(item.path)
                                    .arg(item.iconSide)
                                    .arg(item.rect.x())
                                    .arg(item.rect.y())
                                    .arg(shown ? "lacks its icon"_L1 : "has an icon"_L1);
                return false;
            }
            ++check.compared;
        }
        return true;
    });
    return check;
}

}
