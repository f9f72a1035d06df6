// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/host.h"

#include "hosting/choicesmonitor.h"
#include "support/threads.h"

#include <KCoreDirLister>
#include <QGuiApplication>

#include <ranges>

namespace Scenery
{
namespace
{

constexpr double keptPictureBytes = 6 << 20; // At a pixel ratio of 1: the last few backdrops, and the items of a few screens.
constexpr double mostKeptGrowth = 4;

}

Executor &hostExecutor()
{
    static Executor *const executor = [] {
        qAddPostRoutine([] { hostExecutor().stop(); });
        return new Executor;
    }();
    return *executor;
}

PictureCache &hostPictures()
{
    static auto *const monitor = new ChoicesMonitor;
    static PictureCache *const pictures = [] {
        const double growth = std::min(qGuiApp->devicePixelRatio() * qGuiApp->devicePixelRatio(), mostKeptGrowth);
        auto *cache = new PictureCache(hostExecutor(), qRound(keptPictureBytes * growth));
        QObject::connect(monitor, &ChoicesMonitor::changed, cache, &PictureCache::setChoices);
        qAddPostRoutine([] { monitor->stop(); });
        return cache;
    }();
    return *pictures;
}

void recheckPlacesWith(KCoreDirLister *lister)
{
    PictureCache *pictures = &hostPictures();
    const auto isListing = std::make_shared<bool>(true);
    const auto recheckIf = [=](bool hasFolders) { hasFolders && !*isListing ? pictures->recheckPlaces() : void(); };
    QObject::connect(lister, &KCoreDirLister::clear, pictures, [=] {
        *isListing = true;
        pictures->recheckPlaces();
    });
    QObject::connect(lister, &KCoreDirLister::listingDirCompleted, pictures, [=] { *isListing = false; });
    QObject::connect(lister, &KCoreDirLister::itemsAdded, pictures,
                     [=](const QUrl &, const KFileItemList &items) { recheckIf(std::ranges::any_of(items, &KFileItem::isDir)); });
    QObject::connect(lister, &KCoreDirLister::refreshItems, pictures, [=](const QList<QPair<KFileItem, KFileItem>> &items) {
        recheckIf(std::ranges::any_of(items | std::views::values, &KFileItem::isDir));
    });
}

RenameWatcher &hostRenames()
{
    static auto *const watcher = new RenameWatcher(runInBackground);
    return *watcher;
}

Messenger &hostMessenger()
{
    static auto *const messenger = new Messenger;
    return *messenger;
}

void runInBackground(const QString &path, std::function<std::function<void()>()> work)
{
    hostExecutor().start({path, [work = std::move(work)] { postTo(qGuiApp, work()); }});
}

}
