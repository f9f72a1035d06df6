// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/tilesource.h"

#include "profile/store/foldermemory.h"
#include "service/client.h"
#include "support/backgroundwork.h"
#include "support/threads.h"

#include <QCoreApplication>
#include <QPointer>

namespace Scenery
{
namespace
{

constexpr qsizetype recentBytes = 10 << 20; // About a dozen tiles at a pixel ratio of 1.
constexpr double mostRecentGrowth = 4; // Tiles grow with the square of the pixel ratio, and so may the cache, this far.
constexpr qsizetype bytesPerEntry = 16 << 10; // Bounds the number of entries that have no pixels.

QString keyOf(const Location &location, const Viewing &viewing)
{
    return QString::asprintf("%x %x %g %g ", toPixel(viewing.text), toPixel(viewing.background), viewing.pixelRatio, viewing.zoom)
        + location.toUrl();
}

}

TileSource::TileSource(BackgroundWork &background)
    : m_background(background)
{
}

const Tile *TileSource::recent(const Location &location, const Viewing &viewing)
{
    return m_recent.object(keyOf(location, viewing));
}

void TileSource::forgetAll()
{
    m_recent.clear();
}

TileSource::Ticket TileSource::request(const Location &location, const Viewing &viewing, const Tile &known,
                                       std::function<void(const Tile &)> deliver)
{
    Ticket ticket = std::make_shared<Ticket::element_type>(std::move(deliver));
    const Ticket::weak_type wanted = ticket;
    const auto arrive = [=, this](const Tile &answer, bool fromService) {
        ++(fromService ? m_fromService : m_drawnHere);
        if (const Ticket alive = wanted.lock()) {
            const Tile &tile = answer.digest == known.digest ? known : answer;
            m_recent.setMaxCost(recentBytes * std::clamp(viewing.pixelRatio * viewing.pixelRatio, 1.0, mostRecentGrowth));
            m_recent.insert(keyOf(location, viewing), new Tile(tile), tile.image.sizeInBytes() + bytesPerEntry);
            (*alive)(tile);
        }
    };
    const Bus::TileRequest request{location, viewing, known.digest, true};
    m_background.start([=, source = QPointer(this)] {
        if (wanted.expired()) {
            return;
        }
        obtain(request, [&](const Tile &tile, bool fromService) {
            postTo(QCoreApplication::instance(), [=] {
                if (source) {
                    arrive(tile, fromService);
                }
            });
        });
    });
    return ticket;
}

void TileSource::obtain(const Bus::TileRequest &request, const std::function<void(const Tile &, bool)> &deliver)
{
    const auto settings = currentSettings();
    // By its spelling alone, so that an excluded mount is not even looked at.
    if (!settings->backdrops || isExcluded(request.location, request.location, *settings)) {
        deliver(drawTile({}), false);
        return;
    }
    if (const std::optional<Tile> tile = Bus::fetchTile(request)) {
        deliver(*tile, true);
        return;
    }
    const FolderIdentity folder = identifyFolder(request.location);
    const bool shown = showsBackdrop(request.location, folder, *settings);
    const BackdropRecipe recipe = shown ? backdropRecipe(folder, *settings, request.viewing) : BackdropRecipe();
    deliver(recipe.digest() == request.known ? Tile{{}, false, request.known} : drawTile(recipe), false);
    if (shown) {
        rememberFolder(folder);
    }
}

int TileSource::tilesFromService() const
{
    return m_fromService;
}

int TileSource::tilesDrawnHere() const
{
    return m_drawnHere;
}

}
