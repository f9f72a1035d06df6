// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/volumepage.h"

#include "maps/volumes/volumelegend.h"
#include "studio/choicedialog.h"
#include "studio/gridwork.h"
#include "studio/volumecanvas.h"

#include <KLocalizedString>
#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>

#include <cmath>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// A ring whose deviation grows from one side to the other.
void makeExampleVolumes(VolumeSet &volumes, const ProgressListener &)
{
    constexpr int side = 96;
    VolumeData ring;
    ring.allocate({side, side, side / 2});
    VolumeData deviation = ring;
    ring.name = ring.title = i18nc("example volume", "A ring (example)");
    deviation.name = deviation.title = i18nc("example volume", "a slope");
    for (int i = 0; i < std::ssize(ring.values); ++i) {
        const std::array place{i % side, i / side % side, i / side / side};
        const double x = place[0] - side / 2.0;
        ring.values[i] = 11 - std::hypot(std::hypot(x, place[1] - side / 2.0) - 29, place[2] - side / 4.0);
        deviation.values[i] = 0.7 * std::exp((place[1] - side / 2.0) / -32);
    }
    volumes = {std::make_shared<const VolumeData>(std::move(ring)), 0, std::make_shared<const VolumeData>(std::move(deviation))};
}

/// The level and the deviation are only a start, and are round so that they are easy to change.
void putMean(VolumeSet &volumes, VolumeData mean)
{
    const auto [least, most] = mean.range();
    const double unit = std::pow(10, std::floor(std::log10(std::max(most - least, 1e-30) / 20)));
    volumes = {std::make_shared<const VolumeData>(std::move(mean)), unit * std::round((least + most) / 2 / unit), nullptr, unit};
}

}

VolumePage::VolumePage()
    : m_canvas(new VolumeCanvas)
    , m_legend(new Canvas(u"volumeLegend"_s, i18n("Legend")))
    , m_work(new WorkBar([this](const QString &message) { notice()->tell(message); }))
{
    addOpener(u"openVolume"_s, i18nc("@action:button", "Open Volume…"), putMean);
    addOpener(u"openDeviation"_s, i18nc("@action:button", "Open Volume of Deviations…"),
              [](VolumeSet &volumes, VolumeData opened) { volumes.deviation = std::make_shared<const VolumeData>(std::move(opened)); });
    m_timeAsHeight = addCheckBox(form(), u"timeAsHeight"_s, {}, i18nc("@option:check", "Allow time as height"));
    m_level = addNumber(u"level"_s, i18nc("@label:textbox", "Level:"), std::numeric_limits<float>::lowest(),
                        [](VolumeSet &volumes, double level) { volumes.level = level; });
    m_deviation = addNumber(u"deviation"_s, i18nc("@label:textbox", "Deviation:"), 0, [](VolumeSet &volumes, double deviation) {
        volumes.deviation = nullptr;
        volumes.assumedDeviation = deviation;
    });
    m_deviation->setPlaceholderText(i18nc("@info:placeholder", "From a volume"));
    addButton(u"volumeExample"_s, "edit-reset", i18nc("@action:button", "Back to the Example"), [this] { showExample(); });
    form()->addRow(m_work);
    addHint(i18n("A volume is a NIfTI file, or a variable in a NetCDF file. The noise is dense where the surface is likely to pass, and "
                 "coarse where its place is unsure."));
    addHint(VolumeCanvas::instructions());
    addCanvas(m_canvas);
    addCanvas(m_legend);
    m_legend->setHeightFollowsPicture();
}

void VolumePage::showEvent(QShowEvent *)
{
    if (!m_volumes.mean) {
        showExample();
    }
}

void VolumePage::showExample()
{
    change(makeExampleVolumes);
}

void VolumePage::addOpener(const QString &name, const QString &text, void (*put)(VolumeSet &, VolumeData))
{
    const auto read = [this, put](const GridAddress &address) {
        const VolumeChoice choice{.allowsTime = m_timeAsHeight->isChecked()};
        change([=](VolumeSet &volumes, const ProgressListener &progress) { put(volumes, readVolume(address, choice, progress)); });
    };
    const auto choose = [this, read](const QString &path, const QStringList &variables) {
        if (variables.size() < 2) {
            read({path});
            return;
        }
        askForChoices(this, i18nc("@title:window", "Choose Variable"),
                      {{u"variable"_s, i18nc("@label:listbox", "Variable:"), variableItems(variables)}},
                      [=](const QList<int> &picked) { read({path, {variables[picked.first()]}}); });
    };
    addButton(name, "document-open", text, [this, choose] {
        askToOpen(this, i18nc("@title:window", "Open Volume"), {i18n("Volumes (*.nii *.nii.gz *.hdr *.nc *.nc4 *.cdf)")},
                  [this, choose](const QString &path) {
                      m_work->start([=](const ProgressListener &) {
                          return std::bind_front(choose, path, isNetCdf(path) ? netCdfVariables(path, 3) : QStringList());
                      });
                  });
    });
}

QLineEdit *VolumePage::addNumber(const QString &name, const QString &label, double least, void (*put)(VolumeSet &, double))
{
    return addLineEdit(form(), name, label, [=, this] {
        if (!m_volumes.mean) {
            return;
        }
        // Either decimal mark is taken, so there are no digit groups.
        bool isNumber = false;
        const double number = findChild<QLineEdit *>(name)->text().replace(u',', u'.').toDouble(&isNumber);
        if (isNumber && number >= least && number <= std::numeric_limits<float>::max()) {
            change([=](VolumeSet &volumes, const ProgressListener &) { put(volumes, number); });
        } else {
            notice()->tell(least < 0 ? i18n("The level must be a number.") : i18n("The deviation must be a number that is not negative."));
        }
    });
}

void VolumePage::change(const Change &apply)
{
    notice()->hide();
    m_work->start([this, apply, before = m_volumes](const ProgressListener &progress) {
        VolumeSet volumes = before;
        apply(volumes, progress);
        return [this, volumes, scene = std::make_shared<const VolumeScene>(volumes)] {
            m_volumes = volumes;
            for (const auto &[edit, text] : {std::pair{m_level, QString::number(volumes.level)},
                                             {m_deviation, volumes.deviation ? QString() : QString::number(volumes.assumedDeviation)}}) {
                if (!edit->isModified()) {
                    edit->setText(text);
                }
            }
            m_canvas->setScene(scene);
            m_legend->setPainter([scene](const Frame &frame) {
                return drawVolumeLegend(*scene, std::max(frame.size.width(), leastScalesWidth), mediumOf(frame));
            });
            if (!volumes.mean->warnings.isEmpty()) {
                notice()->tell(volumes.mean->warnings.join(u'\n'), Notice::Warning);
            }
        };
    });
}

}
