// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "hosting/picturerequests.h"
#include "hosting/picturewatch.h"
#include "hosting/previewforecast.h"

#include <QModelIndexList>
#include <QPointer>

class KDirModel;
class KFilePreviewGenerator;

namespace Scenery
{

/**
 * The route for a view of a KDirModel, as file dialogs and the desktop have. It uses public classes alone.
 *
 * 1. Before the view paints, it calls decorate() with the items in sight.
 * 2. Each gets its picture where KIO keeps previews. That is no part of a KFileItem, so it is never saved. The model's signals are
 *    blocked meanwhile, or KIO would ask for the previews again.
 * 3. KIO may clear that place or put a preview there at any time. The view then paints again, and the next call sees it.
 * 4. An item that has left the view gets back what KIO had put there.
 */
class ModelDecorator : public QObject
{
    Q_OBJECT

public:
    struct View {
        /// Whether the user wants Scenery here at all.
        bool isWanted = true;
        /// In logical pixels.
        int iconSize = 0;
        double ratio = 1;
    };

    ModelDecorator(KDirModel *model, QObject *parent);
    ~ModelDecorator() override;

    const Choices &choices() const;

    /// Gives the indexes whose picture has changed. All are the model's own.
    QModelIndexList decorate(const QModelIndexList &inSight, const View &view);

    /**
     * Has the generator use these previewers, or with none its own, but leave out Scenery's while decorate() does their work.
     * The change is not saved. Call it before decorate(), since a host can set the previewers anew at any time.
     */
    void choosePreviewers(KFilePreviewGenerator *generator, const std::optional<QStringList> &previewers, bool isWanted);

Q_SIGNALS:
    /// It is time to call both again.
    void changed();

private:
    struct Decoration {
        /// What KIO has put into the model, and the emblems that it has added to that.
        QIcon preview;
        QStringList emblems;
        /// What the model holds now. Null if that is KIO's.
        QIcon shown;

        /// The item's type, the size, the pixel ratio and the cache's epoch.
        std::tuple<QString, int, double, int> madeFor;
        ShownItem item;
        PictureRequest request;
        PictureHandle picture;
        int appliedVersion = -1;
    };

    bool update(const QModelIndex &index, const View &view, Decoration &decoration);
    QIcon iconFor(const QModelIndex &index, const Decoration &decoration) const;
    bool show(const QModelIndex &index, const QIcon &icon, Decoration &decoration);
    QModelIndexList restore(QHash<QUrl, Decoration> decorations);
    void readClipboard();

    QPointer<KDirModel> m_model;
    PictureWatch m_watch;
    PreviewForecast m_forecast;
    QHash<QUrl, Decoration> m_decorations;
    /// KIO grays their pictures, so they are left as they are.
    QSet<QUrl> m_cut;

    QStringList m_hostsPreviewers;
    std::optional<QStringList> m_previewers;
    int m_previewersRevision = 0;
};

}
