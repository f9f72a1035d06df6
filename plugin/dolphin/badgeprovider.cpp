// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/badgeprovider.h"

#include "plugin/dolphin/pane.h"
#include "profile/store/folderidentity.h"

#include <KCoreDirLister>
#include <KFileItem>
#include <QMimeType>
#include <QWidget>

namespace Scenery
{
namespace
{

constexpr qsizetype mostEarlyItems = 10'000; // Dolphin asks about up to 500 items of a tab.

}

BadgeProvider::BadgeProvider(BackgroundWork &background)
    : m_facts(background)
{
    connect(&m_facts, &PlaceFacts::learned, this, &BadgeProvider::answerWaiting);
}

void BadgeProvider::watch(Pane *pane)
{
    m_badged.insert(pane, {});
    connect(pane, &QObject::destroyed, this, [this, pane] { m_badged.remove(pane); });
    connect(pane, &Pane::ready, this, [this, pane] {
        connect(pane, &Pane::changed, this, [this, pane] {
            if (const Location folder = Location::fromUrl(pane->lister() ? pane->lister()->url() : QUrl());
                folder.isLocal() && !m_settings.excludes(folder.path)) {
                m_facts.lookUp(folder.path);
            }
        });
        QMetaObject::invokeMethod(this, &BadgeProvider::answerEarly, Qt::QueuedConnection);
        connect(pane->lister(), &KCoreDirLister::clear, pane, [this, pane] { m_badged[pane].clear(); });
        connect(pane->lister(), &KCoreDirLister::itemsDeleted, pane, [this, pane](const KFileItemList &items) {
            for (const KFileItem &item : items) {
                m_badged[pane].remove(item.url());
            }
        });
        connect(pane->lister(), &KCoreDirLister::refreshItems, pane, [this, pane](const QList<QPair<KFileItem, KFileItem>> &items) {
            for (const auto &[before, after] : items) {
                if (m_badged[pane].remove(before.url())) {
                    m_badged[pane].insert(after.url());
                }
            }
        });
    });
}

void BadgeProvider::setChoices(const Settings &settings, const IconPins &pins)
{
    m_settings = settings;
    m_pins = pins;
}

void BadgeProvider::setDark(bool dark)
{
    m_dark = dark;
}

void BadgeProvider::answerWaiting()
{
    for (const QUrl &url : std::exchange(m_waiting, {})) {
        if (const QList<Pane *> listing = panesListing(url); !listing.isEmpty() && isWanted(url, listing)) {
            Q_EMIT changed(url);
        }
    }
}

void BadgeProvider::answerEarly()
{
    for (const QUrl &url : std::exchange(m_early, {})) {
        if (!panesListing(url).isEmpty()) {
            Q_EMIT changed(url);
        } else if (hasUnshownPane()) {
            m_early.insert(url);
        }
    }
}

bool BadgeProvider::hasUnshownPane() const
{
    return std::ranges::any_of(m_badged.keys(), [](const Pane *pane) { return !pane->lister() && pane->problem().isEmpty(); });
}

QList<Pane *> BadgeProvider::panesListing(const QUrl &url) const
{
    QList<Pane *> panes = m_badged.keys();
    panes.removeIf([&](const Pane *pane) { return !pane->lister() || pane->lister()->findByUrl(url).isNull(); });
    return panes;
}

/// Dolphin does not say which view is asking, so an item gets a badge only if it is wanted in all that list it.
bool BadgeProvider::isWanted(const QUrl &url, const QList<Pane *> &panes)
{
    if (!m_settings.icons || m_settings.badges == Settings::Badges::Off || (url.isLocalFile() && m_settings.excludes(url.path()))) {
        return false;
    }
    if (panes.isEmpty()) {
        // A search result, of which nothing is known. A local one most likely has Scenery's icon, if previews are on.
        const bool previews = std::ranges::any_of(m_badged.keys(), &Pane::showsPreviews);
        return wantsBadge(previews && url.isLocalFile() ? ItemPicture::Own : ItemPicture::Theme, {}, m_settings);
    }
    return std::ranges::all_of(panes, [&](const Pane *pane) {
        const KFileItem item = pane->lister()->findByUrl(url);
        if (item.url() == pane->lister()->url().adjusted(QUrl::StripTrailingSlash) && panes.size() > 1) {
            return true; // This pane is inside the folder, and does not show it.
        }
        const std::optional<PlaceFacts::Facts> facts = m_facts.about(item);
        if (!facts) {
            m_waiting.insert(url);
        }
        if (!facts || isExcluded(Location::fromUrl(item.mostLocalUrl()), facts->canonical, m_settings)) {
            return false;
        }
        return pane->showsPreviews() ? wantsBadge(m_forecast.pictureOf(item, facts->slow), item.currentMimeType().name(), m_settings)
                                     : wantsBadge(ItemPicture::Theme, {}, m_settings);
    });
}

QString BadgeProvider::badgeFor(const QUrl &url, const QList<Pane *> &listing)
{
    if (listing.isEmpty() && m_early.size() < mostEarlyItems && hasUnshownPane()) {
        m_early.insert(url);
    }
    const QStringList names = Location::fromUrl(url).names();
    const bool wanted = !names.isEmpty() && isWanted(url, listing);
    for (Pane *pane : listing.isEmpty() ? m_badged.keys() : listing) {
        if (wanted && (!listing.isEmpty() || pane->view()->isVisible())) {
            m_badged[pane].insert(url);
        } else if (!wanted && m_badged[pane].remove(url)) {
            QMetaObject::invokeMethod(this, [this, url] { Q_EMIT changed(url); }, Qt::QueuedConnection);
        }
    }
    if (!wanted) {
        return {};
    }
    // In the Trash, for one, the URL ends in another name than the view shows.
    const QString name = listing.isEmpty() ? names.last() : listing.first()->lister()->findByUrl(url).text();
    return Badge{name, m_pins.find(name), m_dark, m_settings}.iconName();
}

}
