// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/items/iconnamer.h"

#include "hosting/iconnames.h"
#include "hosting/picturerequests.h"
#include "plugin/dolphin/internals/pane.h"
#include "plugin/dolphin/items/itemrefresher.h"

#include <KCoreDirLister>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr int smallestIcon = 8;

/// Nothing tells this route that a preview has failed, and that of most music and office files does. Their icon needs no badge.
bool rarelyHasPreview(const QString &type)
{
    return type.startsWith("audio/"_L1) || type.startsWith("application/vnd."_L1) || type == "application/msword"_L1;
}

}

IconNamer::IconNamer(Pane *pane, ItemRefresher *refresher, PictureCache &pictures)
    : QObject(pane)
    , m_pane(pane)
    , m_refresher(refresher)
    , m_watch(pictures)
{
    refresher->setRewriting(std::bind_front(&IconNamer::withIcon, this));
    connect(&m_watch, &PictureWatch::changed, this, [this] {
        for (const QUrl &url : std::exchange(m_undecided, {})) {
            Q_EMIT badgeChanged(url);
        }
    });
    connect(pane->lister(), &KCoreDirLister::clear, this, [this] {
        m_given.clear();
        m_undecided.clear();
        m_watch.clear();
    });
    connect(pane->lister(), &KCoreDirLister::itemsDeleted, this, [this](const KFileItemList &items) {
        for (const KFileItem &item : items) {
            m_given.remove(item.url());
        }
    });
    // When an item changes, Dolphin gets the lister's own, which has no icon of ours.
    connect(pane->lister(), &KCoreDirLister::refreshItems, this, [this](const QList<QPair<KFileItem, KFileItem>> &items) {
        for (const auto &[before, after] : items) {
            if (!m_refresher->isRefreshing() && m_given.contains(before.url())) {
                m_given.insert(after.url(), {.badge = m_given.take(before.url()).badge});
            }
        }
    });
}

std::optional<QString> IconNamer::answer(const QUrl &url)
{
    const KFileItem item = m_refresher->findItem(url);
    if (item.isNull()) {
        return std::nullopt;
    }
    const Names wanted = namesFor(item);
    Names &given = m_given[url];
    if (given.icon != wanted.icon) {
        m_refresher->refresh(url);
    }
    if (!std::exchange(given.badge, wanted.badge).isEmpty() && wanted.badge.isEmpty()) {
        QMetaObject::invokeMethod(this, &IconNamer::badgeChanged, Qt::QueuedConnection, url);
    }
    return wanted.badge;
}

IconNamer::Names IconNamer::namesFor(const KFileItem &item)
{
    const Choices &choices = m_watch.choices();
    const ItemFacts facts = ItemFacts::of(item);
    if (choices.settings.icons && !choices.settings.excluded.isEmpty()) {
        const PictureHandle icon = m_watch.request(itemIconRequest(facts, smallestIcon, 1, choices.settings));
        if (icon->state() != Picture::State::Done) {
            m_undecided.insert(item.url());
        }
        if (icon->drawing().image.isNull()) {
            return {};
        }
    }
    const auto decisionWith = [&](HostPreview preview) {
        return decide(facts, {.preview = preview, .canReplaceIcon = !facts.isFolder, .canReplacePreview = false}, choices.settings);
    };
    const HostPreview preview = m_pane->showsPreviews() ? m_forecast.previewOf(item, facts) : HostPreview::None;
    // The icon shows until there is a preview, and stays if that fails.
    const bool named = preview != HostPreview::Scenery && decisionWith(HostPreview::None).shows == Decision::Shows::Icon;
    const bool badged = decisionWith(preview).badge && !(named && rarelyHasPreview(facts.type));
    return {named ? iconNameFor(facts, choices) : QString(), badged ? badgeNameFor(facts, choices) : QString()};
}

KFileItem IconNamer::withIcon(const KFileItem &item)
{
    const QString icon = m_given[item.url()].icon = namesFor(item).icon;
    if (icon.isEmpty()) {
        return item;
    }
    KIO::UDSEntry entry = item.entry();
    entry.replace(KIO::UDSEntry::UDS_ICON_NAME, icon);
    if (item.isMimeTypeKnown()) {
        entry.replace(KIO::UDSEntry::UDS_MIME_TYPE, item.mimetype()); // Or Dolphin might read the file again.
    }
    // A rename changes the item's URL, but not that in its entry.
    if (entry.contains(KIO::UDSEntry::UDS_URL)) {
        entry.replace(KIO::UDSEntry::UDS_URL, item.url().toString());
    }
    return {entry, item.url(), true};
}

}
