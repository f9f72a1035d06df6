// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/volumes/volumepicture.h"
#include "studio/page.h"

class QLineEdit;

namespace Scenery
{

class VolumeCanvas;
class WorkBar;

/// An uncertain isosurface of a volume, to turn and zoom. It begins with a made-up example.
class VolumePage : public Page
{
public:
    VolumePage();

protected:
    void showEvent(QShowEvent *event) override;

private:
    /// Changes a copy of the volumes, on another thread.
    using Change = std::function<void(VolumeSet &volumes, const ProgressListener &progress)>;

    void addOpener(const QString &name, const QString &text, void (*put)(VolumeSet &volumes, VolumeData opened));
    QLineEdit *addNumber(const QString &name, const QString &label, double least, void (*put)(VolumeSet &volumes, double number));
    void change(const Change &apply);
    void showExample();

    VolumeSet m_volumes;
    QCheckBox *m_timeAsHeight = nullptr;
    QLineEdit *m_level;
    QLineEdit *m_deviation;
    VolumeCanvas *m_canvas;
    Canvas *m_legend;
    WorkBar *m_work;
};

}
