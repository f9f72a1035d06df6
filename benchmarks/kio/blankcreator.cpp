// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include <KIO/ThumbnailCreator>
#include <KPluginFactory>
#include <QImage>

/// Draws nothing: what is left is the cost of KIO itself.
class BlankCreator : public KIO::ThumbnailCreator
{
    Q_OBJECT

public:
    using ThumbnailCreator::ThumbnailCreator;

    KIO::ThumbnailResult create(const KIO::ThumbnailRequest &request) override
    {
        QImage image(request.targetSize(), QImage::Format_ARGB32_Premultiplied);
        image.fill(0);
        return KIO::ThumbnailResult::pass(image);
    }
};

K_PLUGIN_CLASS_WITH_JSON(BlankCreator, "blankthumbnail.json")

#include "blankcreator.moc"
