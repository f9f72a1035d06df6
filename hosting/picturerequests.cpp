// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/picturerequests.h"

#include "hosting/executor.h"
#include "profile/folders/foldermemory.h"
#include "service/client.h"
#include "support/files.h"
#include "thumbnailer/folders/album.h"
#include "thumbnailer/folders/foldericon.h"
#include "thumbnailer/folders/foldersign.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/pages/page.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <atomic>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

std::atomic<int> tilesFromService;
std::atomic<int> tilesDrawnHere;

/// An excluded mount is not even looked at.
QString pathTouchedAt(const QUrl &url, const Settings &settings)
{
    const Location local = Location::fromUrl(url).withoutAlias();
    return local.isLocal() && !settings.excludes(local.path) ? local.path : u"/"_s;
}

/// A file's picture comes from its name. Only the file system can tell whether a link leads into an excluded folder.
PictureRequest itemRequest(const QString &key, const ItemFacts &item, const Settings &settings, decltype(PictureRequest::draw) draw)
{
    if (!item.isFolder && settings.excluded.isEmpty()) {
        return {key, {}, std::move(draw)};
    }
    return {key + u'/' + item.place.toString(QUrl::FullyEncoded), pathTouchedAt(item.place, settings), std::move(draw)};
}

QString keyAt(const QUrl &folder, const Viewing &viewing)
{
    return QString::asprintf(" %x %x %g %g ", toPixel(viewing.text), toPixel(viewing.background), viewing.pixelRatio, viewing.zoom)
        + Location::fromUrl(folder).toUrl() + u'?' + folder.query();
}

quint64 digestOf(const FolderIdentity &folder, const Viewing &viewing, const Choices &choices)
{
    return qHashMulti(backdropRecipe(folder, choices.settings, viewing).digest(), folder.location.path) | 1;
}

ThumbnailItem thumbnailItemOf(const ItemFacts &item)
{
    return {Location::fromUrl(item.place), item.isFolder ? ItemKind::Folder : ItemKind::File, item.name, item.type, true};
}

Drawing drawItemIcon(const ThumbnailItem &item, bool withAlbum, int side, const Choices &choices, quint64 known)
{
    if (item.kind == ItemKind::File) {
        return {thumbnailOf(item, side, choices)};
    }
    const std::optional<FolderIdentity> folder = folderBehind(item, choices.settings);
    const quint64 digest = folder ? digestOf(*folder, {}, choices) : 1;
    if (!folder || digest == known) {
        return {{}, digest};
    }
    const Location local = item.place.withoutAlias();
    const Album album = withAlbum && local.isLocal() ? findAlbum(local.path) : Album();
    if (!album.prints.isEmpty()) {
        return {albumIcon(*folder, choices.settings, glyphOf(item, choices), album.prints, side), digest};
    }
    // KIO caches no thumbnails of an encrypted folder. Its own preview then stays.
    return album.hasPhotos ? Drawing() : Drawing{iconOfFolder(*folder, glyphOf(item, choices), choices.settings, side), digest};
}

/// An album is drawn anew for each of the host's previews, which @p albumOf tells apart.
PictureRequest iconRequest(const ItemFacts &item, std::optional<qint64> albumOf, int size, double ratio, const Settings &settings)
{
    const int side = std::clamp(qRound(size * ratio), leastIconSize, mostIconSize);
    const QString kind = albumOf ? u"a%1 "_s.arg(*albumOf) : u"i"_s;
    const QString key = kind + QChar(side) + QChar(qRound(ratio * 120)) + item.type + u' ' + item.name;
    return itemRequest(key, item, settings, [item, side, ratio, withAlbum = albumOf.has_value()](const Choices &choices, quint64 known) {
        Drawing drawing = drawItemIcon(thumbnailItemOf(item), withAlbum, side, choices, known);
        drawing.image.setDevicePixelRatio(ratio);
        return drawing;
    });
}

/// The preview may be for another pixel ratio than the view's: on Wayland Qt rounds that of the application up.
PictureRequest pageRequest(const ShownItem &shown, const Settings &settings)
{
    const ItemFacts &item = shown.facts;
    const QString key = QString::asprintf("p%lld %g ", shown.preview.cacheKey(), shown.ratio) + item.type + u' ' + item.name;
    return itemRequest(
        key, item, settings, [item, preview = shown.preview.toImage(), ratio = shown.ratio](const Choices &choices, quint64) {
            if (isLeftAlone(Location::fromUrl(item.place), choices.settings)) {
                return Drawing();
            }
            const QSize pixels = (preview.deviceIndependentSize() * ratio).toSize();
            QImage page = shownPage(preview.scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation), item.name, item.type, choices);
            page.setDevicePixelRatio(ratio);
            return Drawing{page};
        });
}

Drawing drawSign(const QUrl &url, SignShape shape, QSize size, const Viewing &viewing, const Choices &choices, quint64 known)
{
    const Settings &settings = choices.settings;
    const ThumbnailItem item{.place = Location::fromUrl(url), .kind = ItemKind::Folder, .keepsSymbol = true};
    const std::optional<FolderIdentity> folder = folderBehind(item, settings);
    const bool ordinary = folder
        && (folder->location.isLocal() ? folder->location.path != homeFolder()
                                       : !url.host().isEmpty() && !url.hasQuery() && !folder->location.names().isEmpty());
    const quint64 digest = ordinary ? digestOf(*folder, viewing, choices) : 1;
    if (!ordinary || digest == known) {
        return {{}, digest};
    }
    const Glyph glyph = glyphOf({.place = folder->location, .keepsSymbol = true}, choices);
    return {shape == SignShape::Tile         ? folderSign(*folder, settings, glyph, qRound(size.width() * viewing.pixelRatio))
                : shape == SignShape::Window ? folderWindowIcons(*folder, settings, glyph)
                                             : folderRibbon(*folder, settings, viewing, size),
            digest};
}

Tile obtainTile(const Bus::TileRequest &request, const Settings &settings, const std::function<void(const FolderIdentity &)> &remember)
{
    if (!settings.backdrops || isExcluded(request.location, request.location, settings)) {
        return drawTile({});
    }
    if (const std::optional<Tile> tile = Bus::fetchTile(request)) {
        ++tilesFromService;
        return *tile;
    }
    const FolderIdentity folder = identifyFolder(request.location);
    ++tilesDrawnHere;
    if (!showsBackdrop(request.location, folder, settings)) {
        return drawTile({});
    }
    const BackdropRecipe recipe = backdropRecipe(folder, settings, request.viewing);
    Tile tile = recipe.digest() == request.known ? Tile{{}, false, request.known} : drawTile(recipe);
    remember(folder);
    return tile;
}

}

PictureRequest itemIconRequest(const ItemFacts &item, int size, double ratio, const Settings &settings)
{
    return iconRequest(item, {}, size, ratio, settings);
}

PictureRequest requestFor(const ShownItem &item, const Settings &settings)
{
    using enum Decision::Shows;
    if (item.decision.shows == PageOnPaper) {
        return pageRequest(item, settings);
    }
    if (item.decision.shows == Album) {
        return iconRequest(item.facts, item.preview.cacheKey(), item.size, item.ratio, settings);
    }
    const bool needsIcon = item.decision.shows == Icon || (item.decision.badge && !settings.excluded.isEmpty());
    return needsIcon ? itemIconRequest(item.facts, item.size, item.ratio, settings) : PictureRequest();
}

PictureRequest backdropRequest(const QUrl &folder, const Viewing &viewing, QSize pixels, const Settings &settings, Executor &executor)
{
    const QString path = pathTouchedAt(folder, settings);
    const auto draw = [folder, viewing, pixels, path, &executor](const Choices &choices, quint64 known) {
        // In a task of its own, so that the picture does not wait for the disk.
        const auto remember = [&](const FolderIdentity &opened) { executor.start({path, [opened] { rememberFolderUnlessBusy(opened); }}); };
        const Tile tile = obtainTile({Location::fromUrl(folder), viewing, known, true}, choices.settings, remember);
        return Drawing{tile.covers && !tile.image.isNull() ? covering(tile.image, pixels) : tile.image, tile.digest, tile.covers};
    };
    return {u'b' + keyAt(folder, viewing), path, draw};
}

BackdropCounts backdropCounts()
{
    return {tilesFromService, tilesDrawnHere};
}

PictureRequest signRequest(const QUrl &folder, SignShape shape, QSize size, const Viewing &viewing, const Settings &settings)
{
    return {QString::asprintf("s%d %dx%d", static_cast<int>(shape), size.width(), size.height()) + keyAt(folder, viewing),
            pathTouchedAt(folder, settings), std::bind_front(drawSign, folder, shape, size, viewing)};
}

}
