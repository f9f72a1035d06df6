// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/host.h"
#include "hosting/picturerequests.h"
#include "plugin/dolphin/backdrop/backdroppainter.h"
#include "plugin/dolphin/internals/names.h"
#include "plugin/dolphin/internals/pane.h"
#include "plugin/dolphin/items/iconnamer.h"
#include "plugin/dolphin/items/itemdecorator.h"
#include "plugin/dolphin/items/itemrefresher.h"
#include "plugin/dolphin/offer.h"
#include "plugin/dolphin/signs/signs.h"
#include "plugin/hookadaptor.h"
#include "profile/activation/activation.h"
#include "service/protocol.h"
#include "support/guard.h"

#include <KCoreDirLister>
#include <KIO/PreviewJob>
#include <KOverlayIconPlugin>
#include <QApplication>
#include <QDBusConnection>
#include <QScopedValueRollback>
#include <QWidget>

using namespace Qt::StringLiterals;

namespace Scenery
{

/**
 * Scenery's way into Dolphin and Konqueror, which load every overlay plugin into their own process. It finds each view as it is
 * made, and gives it a backdrop and one of the two routes to its items' icons. In any other application it finds no view.
 */
class Hook : public KOverlayIconPlugin
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "org.kde.overlayicon.scenery")

public:
    Hook()
    {
        qApp->installEventFilter(this);
        new HookAdaptor(this);
        QDBusConnection::sessionBus().registerObject(Bus::hookPath, this);
        connect(&hostPictures(), &PictureCache::choicesChanged, this, &Hook::followChoices);
        runInBackground(u"/"_s, [defaults = KIO::PreviewJob::defaultPlugins()] {
            return [added = addNewPreviewers(defaults)] { added ? Pane::reloadPreviewerList() : void(); };
        });
    }

    /// Dolphin does not say which view is asking, so an item gets a badge only if it is wanted in all that list it.
    QStringList getOverlays(const QUrl &url) override
    {
        QStringList badges;
        logFailure([&] {
            for (const View &view : std::as_const(m_views)) {
                if (view.usesPreviewers() && !view.refresher->findItem(url).isNull()) {
                    view.refresher->noteAsked(url);
                }
                if (const std::optional<QString> badge = view.namer ? view.namer->answer(url) : std::nullopt) {
                    badges.append(*badge);
                }
            }
        });
        return badges.contains(QString()) ? QStringList() : badges.mid(0, 1);
    }

public Q_SLOTS:
    QVariantMap Status() const
    {
        QList<Pane *> panes;
        QString problem;
        QString itemProblem;
        for (const View &view : m_views) {
            panes.append(view.pane);
            problem = problem.isEmpty() ? view.pane->problem() : problem;
            itemProblem = itemProblem.isEmpty() ? view.pane->itemProblem() : itemProblem;
        }
        return {
            {u"problem"_s, problem.isEmpty() ? Pane::unknownViewProblem(panes) : problem},
            {u"itemProblem"_s, itemProblem},
            {u"missingSigns"_s, partsWithoutSigns()},
            {u"application"_s, QString(QCoreApplication::applicationName() + u' ' + QCoreApplication::applicationVersion())},
            {u"views"_s, static_cast<int>(std::ranges::count_if(panes, &Pane::isReady))},
            {u"tilesFromService"_s, backdropCounts().fromService},
            {u"tilesDrawnHere"_s, backdropCounts().drawnHere},
        };
    }

protected:
    /// Every event of the application passes here.
    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (event->type() == QEvent::ChildAdded && !m_adopting && Pane::isView(watched) && !m_views.contains(watched)) {
            const QScopedValueRollback guard(m_adopting, true); // The pane is a child too.
            adopt(static_cast<QWidget *>(watched));
        } else if (event->type() == QEvent::Show && watched->isWidgetType()) {
            addSigns(static_cast<QWidget *>(watched));
        } else if (event->type() == QEvent::WindowActivate && watched->isWidgetType() && watched->inherits(DolphinNames::mainWindow)) {
            hostPictures().recheckPlaces(); // The user is back from a terminal, or from a folder's properties.
        }
        return false;
    }

private:
    /// The pane owns the others, which are null until it is ready.
    struct View {
        Pane *pane = nullptr;
        ItemRefresher *refresher = nullptr;
        ItemDecorator *decorator = nullptr;
        IconNamer *namer = nullptr;

        bool usesPreviewers() const
        {
            return refresher && !(decorator && decorator->replacesPreviewers());
        }
    };

    void adopt(QWidget *widget)
    {
        auto *pane = new Pane(widget);
        m_views.insert(widget, {pane});
        connect(pane, &QObject::destroyed, this, [this, widget] { m_views.remove(widget); });
        connect(pane, &Pane::ready, this, [this, widget, pane] {
            View &view = m_views[widget];
            view.refresher = new ItemRefresher(pane);
            new BackdropPainter(pane);
            if (pane->itemProblem().isEmpty()) {
                view.decorator = new ItemDecorator(pane, hostPictures());
            } else {
                view.namer = new IconNamer(pane, view.refresher, hostPictures());
                connect(view.namer, &IconNamer::badgeChanged, this, [this](const QUrl &url) { Q_EMIT overlaysChanged(url, {}); });
            }
            followFolders(pane->lister(), view.refresher);
            offerToSwitchOn(widget, &Pane::reloadPreviewerList);
        });
    }

    /// A folder's pictures belong to the folder and not to its path, so they are checked whenever a path may have another folder.
    static void followFolders(KCoreDirLister *lister, const ItemRefresher *refresher)
    {
        PictureCache *pictures = &hostPictures();
        const auto isListing = std::make_shared<bool>(true);
        connect(lister, &KCoreDirLister::clear, pictures, [=] {
            *isListing = true;
            pictures->recheckPlaces();
        });
        connect(lister, &KCoreDirLister::listingDirCompleted, pictures, [=] { *isListing = false; });
        connect(lister, &KCoreDirLister::itemsAdded, pictures, [=](const QUrl &, const KFileItemList &items) {
            if (!*isListing && std::ranges::any_of(items, &KFileItem::isDir)) {
                pictures->recheckPlaces();
            }
        });
        connect(lister, &KCoreDirLister::refreshItems, refresher, [=](const QList<QPair<KFileItem, KFileItem>> &items) {
            if (!refresher->isRefreshing() && std::ranges::any_of(items, [](const auto &pair) { return pair.second.isDir(); })) {
                pictures->recheckPlaces();
            }
        });
    }

    void followChoices() const
    {
        std::ranges::for_each(QApplication::allWidgets(), addSigns);
        for (const View &view : m_views) {
            if (view.usesPreviewers()) {
                view.refresher->refreshAll();
            }
        }
    }

    QHash<const QObject *, View> m_views;
    bool m_adopting = false;
};

}

#include "hook.moc"
